#include "fuzz/kinds/kat/features.h"

#include <algorithm>

#include "reference/kat/assumption.h"
#include "reference/kat/problem.h"

namespace arden::fuzz::kat {
namespace {

constexpr std::size_t max_few_tests = 8;

void add_operators(const syntax::Term& term, Features& features) {
  const auto add_each = [&](const std::vector<syntax::Term>& parts) {
    for (const syntax::Term& part : parts) add_operators(part, features);
  };
  syntax::visit(
      term, [](const syntax::Action&) {},
      [&](const syntax::Test& t) {
        if (!t.condition.is<syntax::Constant>()) features.add(Feature::kat_tests);
      },
      [&](const syntax::Sum& s) { add_each(s.terms); }, [&](const syntax::Product& p) { add_each(p.terms); },
      [&](const syntax::Star& s) {
        features.add(Feature::kat_star);
        add_operators(s.body, features);
      });
}

Features features_of_zero(const syntax::Term& term, const reference::kat::Alphabet& alphabet) {
  try {
    const reference::kat::SplitZeros split = reference::kat::split_zeros(std::vector{alphabet.term_of(term)});
    Features features;
    if (!split.gamma.implications.empty()) features.add(Feature::assumed_implication);
    if (!split.gamma.triples.empty()) features.add(Feature::assumed_triple);
    if (!split.others.empty()) features.add(Feature::assumed_zero);
    // One that says nothing, such as x = x, still needs an engine that takes assumptions.
    return features.empty() ? Features{Feature::assumed_zero} : features;
  } catch (const reference::OutOfBudget&) {
    return {Feature::assumed_zero};
  }
}

}  // namespace

Features features_of(const syntax::KatProblem& problem) {
  Features features;
  const reference::kat::Alphabet alphabet(syntax::names_of(problem));
  if (alphabet.tests().size() > max_few_tests) features.add(Feature::kat_many_tests);
  if (problem.claim.relation == syntax::Claim::Relation::at_most) features.add(Feature::kat_inclusion);
  add_operators(problem.claim.left, features);
  add_operators(problem.claim.right, features);
  for (const syntax::Claim& written : problem.assumptions) {
    add_operators(written.left, features);
    add_operators(written.right, features);
    const Result<reference::kat::Assumption> assumption = reference::kat::classify(written);
    if (!assumption) continue;
    features.add(std::visit(
        syntax::Overloaded{[&](const reference::kat::IsZero& zero) { return features_of_zero(zero.term, alphabet); },
                           [](const reference::kat::SameAction&) { return Features{Feature::assumed_same_action}; },
                           [](const reference::kat::NoEffect&) { return Features{Feature::assumed_no_effect}; }},
        *assumption));
  }
  return features;
}

bool has_refused_assumption(const syntax::KatProblem& problem) {
  return std::ranges::any_of(problem.assumptions,
                             [](const syntax::Claim& written) { return !reference::kat::classify(written); });
}

}  // namespace arden::fuzz::kat
