// Whether one pattern can stand in for another: the fast procedure's answer, with every "no" borne out by the
// reference.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "arden/witness.h"
#include "optimized/rewrites/decide.h"
#include "reference/rewrites/pair.h"
#include "syntax/cases/answer.h"

namespace arden::diagnosis {

using reference::rewrites::Difference;

struct RewriteVerdict {
  enum class Outcome {
    same,
    different,
    undecided,
    contradiction,  // The reference does not bear out the fast procedure, or itself. That is a bug in Arden.
  };

  Outcome outcome = Outcome::undecided;
  std::optional<Difference> difference;
  std::string reason;  // for the last two outcomes, with nothing of the patterns in it
  std::string tried;   // if undecided: the bounds within which there is no difference
};

struct RewriteEffort {
  rewrites::Limits limits;
  std::size_t short_inputs = 20'000;  // tried where the procedure gives no answer
  reference::Steps budget = reference::patient_budget;
  rewrites::Method method = rewrites::Method::by_parts;
};

// For one of many cases.
inline RewriteEffort effort_within(std::uint64_t steps) {
  return {.limits = {.steps = steps}, .short_inputs = 400, .budget = reference::Steps{3'000'000}};
}

// An error's `text` is 0 for the left pattern and 1 for the right.
Result<rewrites::Claim> parse_claim(std::string_view left, std::string_view right, Flavor flavor, syntax::Sameness as);

RewriteVerdict judge_rewrite(const rewrites::Claim& claim, const RewriteEffort& effort = {});

// As an engine would give them. The side is named where only one matches.
syntax::Answer refutation_by(const Difference& difference);
syntax::Answer answer_of(const RewriteVerdict& verdict);

// What one side of a difference does, to follow its name: `matches "ab" at 0-2, with group 1 unset`.
std::string deed_of(const Difference& difference, Side side);

}  // namespace arden::diagnosis
