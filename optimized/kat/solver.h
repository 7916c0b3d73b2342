// The KAT solver, for callers that hold a tree already and want more than the verdict.
#pragma once

#include <cstddef>
#include <optional>

#include "arden/error.h"
#include "arden/kat.h"
#include "syntax/kat/term.h"

namespace arden::optimized::kat {

struct Settings {
  KatOptions options;
  bool atoms = false;  // whether to report At^Γ
};

struct Decision {
  KatVerdict verdict;
  std::size_t pairs = 0;  // the size of H: the pairs of sets of terms that were compared
  // At^Γ, the atoms that no assumption rules out on its own. Present if it was asked for and there are assumptions.
  std::optional<syntax::Condition> atoms;
};

// An assumption that cannot be used is an `invalid` error whose `text` is its index plus one, with no offset.
Result<Decision> decide(const syntax::KatProblem& problem, const Settings& settings = {});

}  // namespace arden::optimized::kat
