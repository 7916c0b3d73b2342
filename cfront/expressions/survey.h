// One look over a whole function, before any of it is translated: what must be refused, which variable each name
// stands for, and the parts of each `for`.
#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "cfront/clang/cursors.h"
#include "cfront/clang/outline.h"
#include "cfront/expressions/types.h"

namespace arden::cfront {

// A variable that is declared in the body and is not `extern`.
//
// Locals of one name and type are told apart, in both versions alike, by `rank`. For an automatic one that is the
// number of such others that it hides, so blocks can be moved and copied: two of one rank are never alive together.
struct Local {
  const Tree* declaration = nullptr;
  const Tree* block = nullptr;  // the braces or the `for` that it lives in
  std::string name;
  Meaning type{};
  bool is_static = false;
  std::size_t rank = 0;
};

struct Survey {
  ByDeclaration<Local> locals;
  std::map<const Tree*, ForParts> loops;
  std::map<const Tree*, std::string> assemblies;
};

// Throws Refusal. The result points into `function`.
Survey survey_of(const Tree& function, Types& types);

}  // namespace arden::cfront
