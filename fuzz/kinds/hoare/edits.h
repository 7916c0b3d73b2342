// Changes to the tree of a program: slips, renamings and the shrinker's moves.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"
#include "syntax/hoare/program.h"

namespace arden::fuzz::hoare {

// Every block and every expression of a program, parents before their children.
struct Parts {
  std::vector<syntax::Block*> blocks;
  std::vector<syntax::Expression*> expressions;
};

Parts parts_of(syntax::Program& program);
Features features_in(syntax::Program program);

// The program with one small mistake, which may or may not matter. It is still in the language.
syntax::Program with_a_slip(const syntax::Program& program, Random& random);

// The same program under names that Arden or SMT-LIB use for things of their own.
syntax::Program with_awkward_names(syntax::Program program, Random& random);

// Texts of programs that are in the language and have a part less, until `visit` returns false.
void visit_reductions(const syntax::Program& program, const std::function<bool(const std::string&)>& visit);

}  // namespace arden::fuzz::hoare
