#include "fuzz/judge/generalisation.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "fuzz/kinds/table.h"

namespace arden::fuzz {
namespace {

constexpr const char* engine_state = "the state that the engine keeps";

// The most telling first, and without those that go without saying.
std::vector<Trait> worth_saying(const Traits& traits) {
  std::vector<Trait> said = most_telling_first(traits);
  for (const Trait& trait : traits) {
    std::erase_if(said, [&](const Trait& other) { return std::ranges::count(trait.implies, other.name) > 0; });
  }
  return said;
}

std::string listed(std::vector<Trait> traits, std::string_view conjunction) {
  constexpr std::size_t most_listed = 9;
  if (traits.size() > most_listed) {
    traits[most_listed - 1].name = fmt::format("{} more", traits.size() - most_listed + 1);
    traits.resize(most_listed);
  }
  std::string text;
  for (std::size_t i = 0; i < traits.size(); ++i) {
    text += (i == 0 ? "" : i + 1 == traits.size() ? fmt::format(" {} ", conjunction) : ", ") + traits[i].name;
  }
  return text;
}

std::string rules_for(const Traits& needs, const Traits& all) {
  constexpr std::size_t most_rules = 2;
  std::vector<Trait> traits = worth_saying(needs);
  traits.insert(traits.end(), needs.begin(), needs.end());
  if (std::ranges::all_of(traits, &std::string_view::empty, &Trait::rule)) traits = worth_saying(all);
  std::string text;
  for (std::size_t count = 0; const Trait& trait : traits) {
    if (trait.rule.empty() || text.find(trait.rule) != std::string::npos || count++ >= most_rules) continue;
    (text += text.empty() ? "" : " ") += trait.rule;
  }
  return text;
}

Cause in_words(const Traits& needs, const Traits& all) {
  Traits spare;
  std::ranges::copy_if(all, std::inserter(spare, spare.end()),
                       [&](const Trait& trait) { return trait.rank > Trait::Rank::view && !needs.contains(trait); });
  std::string sentence = "It needs " + (needs.empty() ? "nothing that has a name" : listed(worth_saying(needs), "and"));
  if (!spare.empty()) sentence += ", but anything may stand for " + listed(worth_saying(spare), "or");
  return {needs, sentence + '.', rules_for(needs, all)};
}

}  // namespace

std::vector<Trait> most_telling_first(const Traits& traits) {
  std::vector<Trait> list(traits.begin(), traits.end());
  std::ranges::sort(list, [](const Trait& a, const Trait& b) { return a.rank != b.rank ? a.rank > b.rank : a < b; });
  return list;
}

Cause generalise(const Finding& finding, const Experiment& experiment, Deadline deadline) {
  const Domain& domain = domain_of(finding.question.kind);
  const Traits all = domain.traits_of(finding.question);
  Traits needs = all;
  std::unordered_set<std::string> tried;
  // A common trait is often just one way to bring something about, and the other ways lie two steps off.
  constexpr std::size_t most_starts = 4;
  std::vector<Case> starts = {finding.question};
  for (std::size_t i = 0; i < starts.size(); ++i) {
    for (const Trait& trait : all) {
      if (!needs.contains(trait) || (i > 0 && (trait.rank > Trait::Rank::plain || has_passed(deadline)))) continue;
      domain.visit_without(Case(starts[i]), trait, [&](const Case& other) {
        const bool is_worth_trying = !domain.traits_of(other).contains(trait) && tried.insert(to_json(other)).second;
        if (const std::optional<Finding> failure = is_worth_trying ? experiment(finding, other) : std::nullopt) {
          const Traits kept = domain.traits_of(failure->question);
          const bool has_told = std::erase_if(needs, [&](const Trait& each) { return !kept.contains(each); }) > 0;
          if (has_told && starts.size() < most_starts) starts.push_back(failure->question);
        }
        return needs.contains(trait) && !has_passed(deadline);
      });
    }
  }
  return in_words(needs, all);
}

Cause cause_in_state(const Finding& finding) {
  const std::string calls = finding.after.empty() ? "a chance that no new instance had" : "earlier calls";
  const Traits needs = {{engine_state},
                        {calls, Trait::Rank::distinct, "An answer does not depend on earlier calls.", {engine_state}}};
  return in_words(needs, needs);
}

bool is_in_state(const Cause& cause) { return cause.needs.contains({engine_state}); }

}  // namespace arden::fuzz
