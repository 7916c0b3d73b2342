#include "fuzz/kinds/rewrites/judge.h"

#include <fmt/core.h>

#include <algorithm>

#include "diagnosis/rewrites/guesses.h"
#include "diagnosis/rewrites/verdict.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/matching/oracle.h"
#include "fuzz/kinds/regex/forms.h"
#include "syntax/display.h"
#include "syntax/printable_pattern.h"

namespace arden::fuzz::rewriting {
namespace {

using diagnosis::Difference;
using syntax::Sameness;
using Outcome = Judgement::Outcome;

// What was put for what, with letters and digits left out of account.
std::size_t shape_of_edit(std::string_view before, std::string_view after) {
  constexpr std::size_t longest_telling = 16;
  while (!before.empty() && !after.empty() && before.back() == after.back()) {
    before.remove_suffix(1);
    after.remove_suffix(1);
  }
  const std::size_t same = std::ranges::mismatch(before, after).in1 - before.begin();
  std::string shape = fmt::format("{} {}", before.substr(same), after.substr(same));
  if (shape.size() > longest_telling) return shape.size();
  std::erase_if(shape, [](unsigned char byte) { return byte >= 0x80 || std::isalnum(byte) != 0; });
  return std::hash<std::string>()(shape);
}

// The flavor's own engines may well treat the two patterns alike on an input where they owe the definition nothing.
std::optional<std::string> excuse_for(const Difference& difference, const Case& question, const Answer& answer) {
  const auto value_of = [](const std::optional<Match>& match) {
    return Value(match ? syntax::Matches{*match} : syntax::Matches{});
  };
  const bool has_spans = answer.keeps >= Sameness::spans;
  Value left = value_of(difference.left);
  Value right = value_of(difference.right);
  for (const std::string& pattern : {question.pattern, *answer.pattern}) {
    const Case asked{.kind = has_spans ? kinds::find : kinds::search,
                     .flavor = question.flavor,
                     .pattern = pattern,
                     .input = difference.input,
                     .start = difference.start};
    const Owed owed = spans::owed_by_outsider(asked, true);
    if (owed.part && has_spans) {
      left = owed.part(left);
      right = owed.part(right);
    }
    if (!owed.anything || left == right) return owed.rule;
  }
  return std::nullopt;
}

Exhibit result_exhibit(const Case& question, const std::string& pattern) {
  return {"became", pattern.empty() ? "\"\"" : syntax::printable_pattern(pattern, question.flavor)};
}

Judgement wrongly_rewritten(const Difference& difference, const Case& question, const Answer& answer) {
  constexpr std::array lost = {"which inputs match", "whether a search finds a match", "what a search finds",
                               "the match or its groups"};
  std::string input = syntax::in_quotes(difference.input);
  if (difference.start > 0) input += fmt::format(", from byte {}", difference.start);
  return {.outcome = Outcome::finding,
          .fault = Fault::wrong_rewrite,
          .reason = fmt::format("changes {}", lost.at(static_cast<std::size_t>(*answer.keeps))),
          .exhibits = {result_exhibit(question, *answer.pattern),
                       {"input", input},
                       {"before", diagnosis::deed_of(difference, Side::left)},
                       {"now", diagnosis::deed_of(difference, Side::right)}}};
}

Judgement unreadable(const Error& error, const Case& question, const std::string& rewritten) {
  if (error.text == 0) {
    return {.outcome = Outcome::invalid_case, .reason = syntax::brief_message(error, question.pattern)};
  }
  if (error.cause != Error::Cause::invalid) return {.reason = "no ruling: Arden cannot read the rewritten pattern"};
  return {.outcome = Outcome::finding,
          .fault = Fault::invalid_rewrite,
          .reason = "gives a pattern that does not parse",
          .exhibits = {result_exhibit(question, rewritten), {"error", syntax::brief_message(error, rewritten)}}};
}

Judgement judge_claim(const rewrites::Claim& claim, const Case& question, const Answer& answer,
                      const EngineEntry& engine, bool quick) {
  using enum diagnosis::RewriteVerdict::Outcome;
  const auto verdict = judge_rewrite(claim, quick ? diagnosis::effort_within(100'000'000) : diagnosis::RewriteEffort{});
  if (verdict.outcome == same) return {Outcome::agreed};
  if (verdict.outcome == contradiction)
    return {Outcome::finding, Fault::reference, "contradicts itself: " + verdict.reason};
  if (verdict.outcome == undecided) {
    // It is not held against a rewriter that no procedure could agree with it.
    const bool is_beyond = diagnosis::has_backreference(claim.left);
    return {.outcome = is_beyond ? Outcome::undeclared : Outcome::skipped, .reason = "undecided: " + verdict.reason};
  }
  const auto excuse =
      engine.role == EngineEntry::Role::outside ? excuse_for(*verdict.difference, question, answer) : std::nullopt;
  return excuse ? Judgement{.reason = "no answer is owed: " + *excuse}
                : wrongly_rewritten(*verdict.difference, question, answer);
}

}  // namespace

Judgement judge_rewritten(const Case& question, const Answer& answer, const EngineEntry& engine, bool quick) {
  if (!answer.keeps) return {Outcome::finding, Fault::broken, "failed: it does not say what it keeps"};
  const Result<rewrites::Claim> claim =
      diagnosis::parse_claim(question.pattern, *answer.pattern, question.flavor, *answer.keeps);
  if (!claim) return unreadable(claim.error(), question, *answer.pattern);
  if (answer.pattern == question.pattern) return {.outcome = Outcome::undeclared, .reason = std::string(unchanged)};
  Judgement judgement = judge_claim(*claim, question, answer, engine, quick);
  judgement.effect = shape_of_edit(question.pattern, *answer.pattern);
  return judgement;
}

}  // namespace arden::fuzz::rewriting
