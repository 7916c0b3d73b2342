#include <algorithm>
#include <functional>

#include "reference/matching/owed/situation.h"

namespace arden::reference::matching {
namespace {

bool is_for(const WaiverRule& rule, Flavor flavor) {
  return rule.flavors.empty() || std::ranges::count(rule.flavors, flavor) > 0;
}

// The groups in which the two differ, or nothing if they differ in their shape.
std::optional<GroupSet> differing_groups(const std::vector<Match>& truth, const std::vector<Match>& claimed) {
  if (!std::ranges::equal(truth, claimed, {}, &Match::size, &Match::size)) return std::nullopt;
  GroupSet groups;
  for (std::size_t i = 0; i < truth.size(); ++i) {
    for (std::uint32_t group = 0; group < truth[i].size(); ++group) {
      if (truth[i][group] != claimed[i][group]) groups.insert(GroupId{group});
    }
  }
  return groups;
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

std::optional<std::string_view> excuse(std::span<const Waiver> waivers, const std::vector<Match>& truth,
                                       const std::vector<Match>& claimed) {
  std::optional<GroupSet> unexcused = differing_groups(truth, claimed);
  for (const Waiver& waiver : waivers) {
    if (waiver.owed == Owed::nothing) return waiver.rule;
    if (waiver.owed == Owed::yes_or_no && truth.empty() == claimed.empty()) return waiver.rule;
    const auto is_loose = [&](GroupId group) { return waiver.loose.contains(group); };
    if (unexcused && std::erase_if(*unexcused, is_loose) > 0 && unexcused->empty()) return waiver.rule;
  }
  return std::nullopt;
}

}  // namespace arden::reference::matching
