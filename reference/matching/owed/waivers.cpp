#include <algorithm>
#include <functional>

#include "reference/matching/owed/situation.h"

namespace arden::reference::matching {
namespace {

bool is_for(const WaiverRule& rule, Flavor flavor) {
  return rule.flavors.empty() || std::ranges::count(rule.flavors, flavor) > 0;
}

}  // namespace

std::vector<Waiver> waivers_for(const Question& question) {
  const Situation situation(question);
  const GroupSet named = named_groups(situation.oracle.term());
  std::vector<Waiver> waivers;
  for (const WaiverRule& rule : waiver_rules()) {
    if (!is_for(rule, question.pattern.flavor)) continue;
    Waiver waiver = rule.waiver_in(situation);
    waiver.rule = rule.name;
    if (std::ranges::any_of(waiver.loose, [&](GroupId group) { return named.contains(group); })) {
      waiver.owed = Owed::nothing;
    }
    if (waiver.owed == Owed::everything) continue;
    const auto place = std::ranges::upper_bound(waivers, waiver.owed, std::greater{}, &Waiver::owed);
    waivers.insert(place, std::move(waiver));
  }
  return waivers;
}

}  // namespace arden::reference::matching
