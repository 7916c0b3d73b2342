#include "diagnosis/rewrites/verdict.h"

#include <fmt/core.h>

#include "diagnosis/rewrites/guesses.h"
#include "reference/contradiction.h"
#include "reference/regex/text.h"
#include "reference/rewrites/alphabet.h"
#include "syntax/display.h"
#include "syntax/regex/parser.h"

namespace arden::diagnosis {
namespace {

using reference::rewrites::Pair;
using Outcome = RewriteVerdict::Outcome;

// Drops runs of characters for as long as a difference is left, and the steps last.
void shorten(Difference& best, const Pair& pair) {
  constexpr reference::Steps share{2'000'000};
  try {
    const reference::Budget budget(share);
    reference::regex::Word text = reference::regex::decode(best.input);
    for (std::size_t run = (text.size() + 1) / 2; run > 0; run /= 2) {
      for (std::size_t at = 0; at + run <= text.size();) {
        const std::size_t offset = reference::regex::encode(text.substr(0, at)).size();
        const std::size_t bytes = reference::regex::encode(text.substr(at, run)).size();
        const std::size_t start = best.start - std::min(bytes, best.start - std::min(offset, best.start));
        if (auto shorter = pair.difference_at(std::string(best.input).erase(offset, bytes), start)) {
          best = *std::move(shorter);
          text.erase(at, run);
        } else {
          at += run;
        }
      }
    }
    if (auto from_the_start = pair.difference_at(best.input, 0)) best = *std::move(from_the_start);
  } catch (const reference::OutOfBudget&) {
    return;
  }
}

// What is found along the way is confirmed too, since the quicker method of the reference is not the definition.
RewriteVerdict confirmed(const rewrites::Witness& witness, const rewrites::Claim& claim, const Pair& quick) {
  std::optional<Difference> found = quick.difference_at(witness.input, witness.start);
  if (found) {
    shorten(*found, quick);
    found = Pair(claim.left, claim.right, claim.flavor, claim.as).difference_at(found->input, found->start);
  }
  if (!found)
    return {Outcome::contradiction, {}, "the reference finds no difference on the input that should show one"};
  return {Outcome::different, std::move(found)};
}

// The procedure gave up, for `reason`.
RewriteVerdict searched(const rewrites::Claim& claim, const RewriteEffort& effort, const Pair& quick,
                        const std::string& reason) {
  const bool has_references = has_backreference(claim.left) || has_backreference(claim.right);
  RewriteVerdict verdict{.reason = has_references ? "a backreference is beyond the procedure" : "stopped at " + reason};
  constexpr reference::Steps share{8'000'000};
  if (const auto found = has_references ? difference_by_guessing(claim, quick) : std::nullopt) {
    return confirmed({found->input, found->start}, claim, quick);
  }
  reference::regex::Word letters = reference::rewrites::alphabet_of({claim.left, claim.right}, claim.flavor);
  if (has_references) letters = with_second_letters(letters, claim);
  const auto [found, length] = [&] {
    const reference::Budget budget(share);
    return try_short_inputs(quick, letters, effort.short_inputs / (has_references ? 1 : 10));
  }();
  if (found) return confirmed({found->input, found->start}, claim, quick);
  if (length > 1) {
    verdict.tried = fmt::format("no input of up to {} characters from {} tells them apart", length - 1,
                                syntax::in_quotes(reference::regex::encode(letters)));
  }
  return verdict;
}

std::string span_text(const std::optional<Span>& span, std::string_view input) {
  if (!span) return "unset";
  return fmt::format("{} at {}-{}", syntax::in_quotes(input.substr(span->start, span->end - span->start)), span->start,
                     span->end);
}

}  // namespace

Result<rewrites::Claim> parse_claim(std::string_view left, std::string_view right, Flavor flavor, syntax::Sameness as) {
  const Result<syntax::ParsedPattern> one = syntax::parse_pattern(left, flavor);
  if (!one) return tl::unexpected(one.error());
  Result<syntax::ParsedPattern> other = syntax::parse_pattern(right, flavor);
  if (other) return rewrites::Claim{one->tree, other->tree, flavor, as};
  other.error().text = 1;
  return tl::unexpected(other.error());
}

RewriteVerdict judge_rewrite(const rewrites::Claim& claim, const RewriteEffort& effort) {
  if (claim.left == claim.right) return {Outcome::same};
  const Result<std::optional<rewrites::Witness>> answer = refute(claim, effort.limits, effort.method);
  if (answer && !*answer) return {Outcome::same};
  try {
    const std::size_t bytes = answer ? (*answer)->input.size() : 0;
    const reference::Budget budget(reference::matching::with_allowance(effort.budget, 8 * bytes));
    const Pair quick(claim.left, claim.right, claim.flavor, claim.as, reference::matching::Method::memoised);
    return answer ? confirmed(**answer, claim, quick) : searched(claim, effort, quick, answer.error().message);
  } catch (const reference::OutOfBudget&) {
    return {.reason = answer ? "the reference ran out of steps before it could confirm a difference"
                             : "stopped at " + answer.error().message};
  } catch (const reference::Contradiction& contradiction) {
    return {Outcome::contradiction, {}, contradiction.what()};
  }
}

syntax::Answer refutation_by(const Difference& difference) {
  syntax::Answer answer{.status = syntax::Answer::Status::no, .word = difference.input, .start = difference.start};
  if (!difference.left || !difference.right) answer.accepted_by = difference.left ? Side::left : Side::right;
  return answer;
}

syntax::Answer answer_of(const RewriteVerdict& verdict) {
  if (verdict.difference) return refutation_by(*verdict.difference);
  if (verdict.outcome == Outcome::same) return syntax::Answer::of(true);
  return verdict.outcome == Outcome::undecided ? syntax::Answer::undecided(verdict.reason)
                                               : syntax::Answer::broken(verdict.reason);
}

std::string deed_of(const Difference& difference, Side side) {
  const std::optional<Match>& own = side == Side::left ? difference.left : difference.right;
  const std::optional<Match>& other = side == Side::left ? difference.right : difference.left;
  if (!own) return "does not match";
  if (own->empty()) return "matches";
  std::string deed = "matches " + span_text(own->front(), difference.input);
  if (!other || other->front() != own->front()) return deed;
  if (own->size() != other->size()) {
    return fmt::format("{}, and has {} group{}", deed, own->size() - 1, own->size() == 2 ? "" : "s");
  }
  const std::size_t group = std::ranges::mismatch(*own, *other).in1 - own->begin();
  return fmt::format("{}, with group {} {}", deed, group, span_text((*own)[group], difference.input));
}

}  // namespace arden::diagnosis
