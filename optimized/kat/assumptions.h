// Brings assumptions to the one form x = 0, or refuses them. docs/kat.md lists the forms.
#pragma once

#include <vector>

#include "arden/error.h"
#include "syntax/kat/term.h"

namespace arden::optimized::kat {

// Equal actions have one name, and `!b p + b` stands for an action p with b p = b.
struct Reduced {
  syntax::Claim claim;
  std::vector<syntax::Term> zeros;  // The assumptions say that these accept nothing.
};

Result<Reduced> reduce(const syntax::KatProblem& problem);

}  // namespace arden::optimized::kat
