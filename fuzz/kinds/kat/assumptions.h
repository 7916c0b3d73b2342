// Random assumptions in every form and spelling, with equations that follow from them.
#pragma once

#include <vector>

#include "fuzz/kinds/kat/vocabulary.h"

namespace arden::fuzz::kat {

// Schemas. A spelling is one or more assumptions, and each spelling implies each consequence.
struct AssumptionForm {
  Features needs;
  std::vector<std::vector<Expr>> spellings;
  std::vector<Expr> consequences;
};

// In these, x stands for one action or for a longer program.
const std::vector<AssumptionForm>& assumption_forms();

struct Assumed {
  std::vector<Expr> assumptions;
  std::vector<Expr> consequences;
};

// Adds one to three assumptions and one consequence, or nothing if no form is allowed.
void add_assumed(Assumed& assumed, const Vocabulary& words, Features allowed, Random& random);

}  // namespace arden::fuzz::kat
