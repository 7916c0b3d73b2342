// The KAT solver, for callers that hold a tree already and want more than the verdict.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "arden/error.h"
#include "arden/kat.h"
#include "optimized/kat/tuning.h"
#include "syntax/kat/term.h"

namespace arden::optimized::kat {

struct Settings {
  KatOptions options;
  bool atoms = false;            // whether to report At^Γ
  std::optional<Tuning> tuning;  // in place of the strategy's own
};

struct Decision {
  KatVerdict verdict;
  std::size_t pairs = 0;  // the size of H: the pairs of sets of terms that were compared
  // At^Γ, the atoms that no assumption rules out on its own. Present if it was asked for and there are assumptions.
  std::optional<syntax::Condition> atoms;
};

// An assumption that cannot be used is an `invalid` error whose `text` is its index plus one, with no offset.
Result<Decision> decide(const syntax::KatProblem& problem, const Settings& settings = {});

// From text. An error has its place, and a refused assumption is marked as a whole.
Result<Decision> decide(std::string_view claim, std::span<const std::string> assumptions, const Settings& settings);

}  // namespace arden::optimized::kat
