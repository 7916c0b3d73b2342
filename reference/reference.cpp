#include "arden/reference.h"

#include <algorithm>

#include "reference/checks/verify.h"
#include "reference/kat/decide.h"
#include "reference/matching/oracle.h"
#include "reference/regex/decide.h"
#include "reference/regex/text.h"
#include "reference/sentence/recognizer.h"
#include "syntax/regex/parser.h"

namespace arden::reference {
namespace {

template <class Work>
auto within_budget(Steps steps, Work work) -> decltype(work()) {
  try {
    const Budget budget(steps);
    return work();
  } catch (const OutOfBudget& limit) {
    return tl::unexpected(Error{Error::Cause::exhausted, limit.what()});
  }
}

Result<bool> membership(std::string_view pattern, syntax::Scope scope, std::string_view text) {
  return within_budget(regex::with_allowance(patient_budget, text.size()), [&] {
    return syntax::parse_pattern(pattern).map(
        [&](const syntax::Pattern& tree) { return regex::is_member(tree, scope, text); });
  });
}

template <class Question>
auto ask_oracle(Flavor flavor, std::string_view pattern, std::string_view text, Question question) {
  return within_budget(matching::with_allowance(patient_budget, text.size()), [&] {
    return syntax::parse_pattern(pattern, flavor).map([&](const syntax::ParsedPattern& parsed) {
      return question(matching::Oracle(parsed.tree, flavor));
    });
  });
}

Result<bool> membership_in(Flavor flavor, std::string_view pattern, syntax::Scope scope, std::string_view text) {
  return ask_oracle(flavor, pattern, text,
                    [&](const matching::Oracle& oracle) { return oracle.is_member(scope, text); });
}

using WordRefutation = std::optional<Refutation<std::string>>;

Result<WordRefutation> refute(std::string_view left, regex::Relation relation, std::string_view right) {
  const Result<syntax::Pattern> left_tree = syntax::parse_pattern(left);
  if (!left_tree) return tl::unexpected(left_tree.error());
  Result<syntax::Pattern> right_tree = syntax::parse_pattern(right);
  if (!right_tree) {
    right_tree.error().text = 1;
    return tl::unexpected(right_tree.error());
  }
  return within_budget(patient_budget, [&]() -> Result<WordRefutation> {
    const std::optional<regex::Difference> difference = regex::compare(*left_tree, relation, *right_tree);
    return difference ? WordRefutation({regex::encode(difference->word), difference->accepted_by}) : std::nullopt;
  });
}

}  // namespace

Result<bool> matches(std::string_view pattern, std::string_view text) {
  return membership(pattern, syntax::Scope::whole, text);
}

Result<bool> finds(std::string_view pattern, std::string_view text) {
  return membership(pattern, syntax::Scope::search, text);
}

Result<bool> matches_in(Flavor flavor, std::string_view pattern, std::string_view text) {
  return membership_in(flavor, pattern, syntax::Scope::whole, text);
}

Result<bool> finds_in(Flavor flavor, std::string_view pattern, std::string_view text) {
  return membership_in(flavor, pattern, syntax::Scope::search, text);
}

Result<std::vector<Match>> find(std::string_view pattern, std::string_view text, const FindOptions& options) {
  if (const Result<void> start = matching::check_start(text, options.start); !start)
    return tl::unexpected(start.error());
  return ask_oracle(options.flavor, pattern, text,
                    [&](const matching::Oracle& oracle) { return oracle.find(text, {options.start, options.all}); });
}

Result<WordRefutation> refute_equivalence(std::string_view left, std::string_view right) {
  return refute(left, regex::Relation::equal, right);
}

Result<WordRefutation> refute_subset(std::string_view left, std::string_view right) {
  return refute(left, regex::Relation::subset, right);
}

Result<std::optional<Refutation<GuardedString>>> refute_kat(std::string_view claim,
                                                            std::span<const std::string> assumptions) {
  return within_budget(patient_budget, [&] {
    return kat::read_problem(claim, assumptions)
        .map([](const kat::Problem& problem) -> std::optional<Refutation<GuardedString>> {
          const std::optional<kat::TermComparison> direct = kat::decide_by_equiv_a(problem);
          const kat::TermComparison verdict = direct ? *direct : kat::decide_by_reduction(problem);
          if (verdict.equal()) return std::nullopt;
          return Refutation<GuardedString>{problem.alphabet.spell(verdict.witness->guarded),
                                           verdict.witness->accepted_by};
        });
  });
}

Result<SentenceVerdict> recognize_sentence(std::string_view text) {
  return within_budget(regex::with_allowance(patient_budget, text.size()), [&]() -> Result<SentenceVerdict> {
    const sentence::Recognition result = sentence::recognize(text);
    return SentenceVerdict{result.correct, std::min(result.moves, text.size())};
  });
}

Result<bool> certificates_hold(std::string_view text) {
  return verify_certificates(text).and_then([](const std::vector<Verification>& verifications) -> Result<bool> {
    if (std::ranges::any_of(verifications, &Check::is_invalid, &Verification::check)) return false;
    const auto open = std::ranges::find_if_not(verifications, &Check::is_valid, &Verification::check);
    if (open == verifications.end()) return true;
    return tl::unexpected(Error{Error::Cause::exhausted, open->check.reason});
  });
}

}  // namespace arden::reference
