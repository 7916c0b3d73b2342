#include "fuzz/run/schedule.h"
#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/kinds/table.h"

#include <algorithm>

namespace arden::fuzz {
namespace {

using std::chrono::milliseconds;

constexpr milliseconds shortest_turn{300};
// A new process for each turn is what keeps memory level.
constexpr milliseconds longest_turn{120'000};
// A target that finds nothing new keeps this share of its weight: bugs hide in covered code too.
constexpr double idle_share = 0.25;

}  // namespace

std::vector<std::string> targets_for(const std::set<Kind>& kinds) {
  std::vector<std::string> targets;
  targets.reserve(kinds.size());
  for (const Kind kind : kinds) targets.emplace_back(name_of(kind));
  std::set<std::string_view> readers;
  for (const Kind kind : kinds)
    readers.insert({spec_of(kind).parser, spec_of(kind).has_evidence ? "certificate-reader" : ""});
  readers.erase("");
  targets.insert(targets.end(), readers.begin(), readers.end());
  return targets;
}

double weight_of(std::string_view target) { return kind_named(target) ? spec_of(*kind_named(target)).share : 0.7; }

Schedule::Schedule(const std::vector<std::string>& targets, milliseconds core_time) {
  double total_weight = 0;
  for (const std::string& target : targets) total_weight += weight_of(target);
  // Each turn starts by loading the corpus, so a short run has few of them.
  const double rounds = core_time < std::chrono::minutes(5) ? 1.5 : 4;
  for (const std::string& target : targets) {
    const auto turn = std::chrono::ceil<milliseconds>(core_time * (weight_of(target) / total_weight / rounds));
    shares_.push_back({target, std::clamp(turn, shortest_turn, longest_turn)});
  }
}

std::optional<Schedule::Turn> Schedule::next(milliseconds left) {
  const auto served = [](const Share& share) {
    return static_cast<double>(share.spent.count()) / weight_of(share.target) /
           (idle_share + (1 - idle_share) * share.yield);
  };
  Share* chosen = nullptr;
  for (Share& share : shares_) {
    const bool fits = share.spent.count() == 0 || left >= std::max(shortest_turn, 2 * share.loading_time);
    if (fits && (chosen == nullptr || served(share) < served(*chosen))) chosen = &share;
  }
  if (chosen == nullptr) return std::nullopt;
  const milliseconds time = std::max(shortest_turn, std::min(left, std::max(chosen->turn, 4 * chosen->loading_time)));
  chosen->spent += time;
  return Turn{chosen->target, time};
}

void Schedule::refund(const Turn& turn) { std::ranges::find(shares_, turn.target, &Share::target)->spent -= turn.time; }

void Schedule::record(const Turn& turn, const WorkerOutcome& outcome) {
  Share& share = *std::ranges::find(shares_, turn.target, &Share::target);
  if (outcome.finished) share.loading_time = outcome.loading_time;
  // One part in fifty of new coverage in a turn counts as a full yield.
  if (outcome.loaded)
    share.yield = std::min(1.0, 50.0 * static_cast<double>(outcome.gain) / static_cast<double>(outcome.coverage + 1));
  // A target that keeps dying has said what it has to say.
  if (!outcome.failure.empty()) share.yield = 0;
}

}  // namespace arden::fuzz
