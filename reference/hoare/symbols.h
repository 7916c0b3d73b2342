// From a real program to a propositional one, as in the paper's Table 2.
//
// Tests are t0, t1, ... and actions p1, p2, ..., in the order of the text, with a loop's invariant before its
// condition. Each place has a symbol of its own, but an assertion that repeats the invariant of the loop after it
// shares that test, as in the paper. Where two commands have no assertion between them, the second one's invariant
// or weakest precondition stands there.
#pragma once

#include <string>
#include <vector>

#include "reference/hoare/propositional.h"
#include "syntax/hoare/program.h"

namespace arden::reference::hoare {

struct Symbol {
  std::string name;
  std::string meaning;
  syntax::Span span;
};

struct Abstraction {
  Triple triple;
  std::vector<Symbol> symbols;
};

Abstraction abstract(const syntax::Program& program);

}  // namespace arden::reference::hoare
