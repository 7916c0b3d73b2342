#include "fuzz/run/schedule.h"

#include <algorithm>
#include <map>

#include "fuzz/kinds/table.h"
#include "fuzz/model/readers.h"

namespace arden::fuzz {
namespace {

using std::chrono::milliseconds;

constexpr milliseconds shortest_turn{300};
// A new process for each turn is what keeps memory level.
constexpr milliseconds longest_turn{120'000};
// A guided target that finds nothing new keeps this share of its weight: bugs hide in covered code too.
constexpr double idle_share = 0.25;
constexpr double share_of_the_guided_lane = 0.35;
constexpr double weight_of_a_reader = 0.7;

double weight_of(const Target& target) {
  const std::optional<Kind> kind = kind_named(target.name);
  return kind ? spec_of(*kind).share : weight_of_a_reader;
}

double share_of_lane(Lane lane) {
  return lane == Lane::guided ? share_of_the_guided_lane : 1 - share_of_the_guided_lane;
}

}  // namespace

std::string title_of(const Target& target) {
  return target.name + (target.lane == Lane::bulk ? " in bulk" : " under libFuzzer");
}

std::vector<Target> targets_for(const std::vector<Kind>& kinds, Lane lane) {
  std::vector<Target> targets;
  targets.reserve(kinds.size());
  for (const Kind kind : kinds) targets.push_back({std::string(name_of(kind)), lane});
  return targets;
}

std::vector<Target> readers_for(const std::vector<Kind>& kinds) {
  std::vector<Target> targets;
  for (const std::string_view reader : raw_targets) {
    const auto uses = [&](Kind kind) {
      return spec_of(kind).parser == reader || (spec_of(kind).has_evidence && reader == certificate_reader);
    };
    if (std::ranges::any_of(kinds, uses)) targets.push_back({std::string(reader)});
  }
  return targets;
}

Schedule::Schedule(const std::vector<Target>& targets, milliseconds core_time) {
  double total_weight = 0;
  for (const Target& target : targets) total_weight += weight_of(target) * share_of_lane(target.lane);
  // Each turn starts by loading the corpus, so a short run has few of them.
  const double rounds = core_time < std::chrono::minutes(5) ? 1.5 : 4;
  for (const Target& target : targets) {
    const double part = weight_of(target) * share_of_lane(target.lane) / total_weight;
    // A turn in bulk starts at once, so there can be many, and every kind is reached early.
    const auto turn =
        std::chrono::ceil<milliseconds>(core_time * (part / (target.lane == Lane::bulk ? 2 * rounds + 1 : rounds)));
    shares_.push_back({target, std::clamp(turn, shortest_turn, longest_turn)});
  }
}

Schedule::Share& Schedule::share_of(const Target& target) {
  return *std::ranges::find(shares_, target, &Share::target);
}

std::optional<Turn> Schedule::next(milliseconds left) {
  const std::lock_guard lock(mutex_);
  std::map<Lane, double> lanes_served;
  for (const Share& share : shares_)
    lanes_served[share.target.lane] += static_cast<double>(share.spent.count()) / share_of_lane(share.target.lane);
  // The lane that is further behind goes first, and within it the target that is.
  const auto served = [&](const Share& share) {
    return std::pair(lanes_served[share.target.lane], static_cast<double>(share.spent.count()) /
                                                          weight_of(share.target) /
                                                          (idle_share + (1 - idle_share) * share.yield));
  };
  Share* chosen = nullptr;
  for (Share& share : shares_) {
    const bool fits = share.spent.count() == 0 || left >= std::max(shortest_turn, 2 * share.loading_time);
    if (fits && !share.given_up && (chosen == nullptr || served(share) < served(*chosen))) chosen = &share;
  }
  if (chosen == nullptr) return std::nullopt;
  const milliseconds time = std::max(shortest_turn, std::min(left, std::max(chosen->turn, 4 * chosen->loading_time)));
  chosen->spent += time;
  return Turn{chosen->target, time};
}

void Schedule::refund(const Turn& turn) {
  const std::lock_guard lock(mutex_);
  share_of(turn.target).spent -= turn.time;
}

void Schedule::record(const Turn& turn, const TurnOutcome& outcome) {
  const std::lock_guard lock(mutex_);
  Share& share = share_of(turn.target);
  if (outcome.finished && turn.target.lane == Lane::guided) share.loading_time = outcome.loading_time;
  // One part in fifty of new coverage in a turn counts as a full yield.
  const double yield =
      std::min(1.0, 50.0 * static_cast<double>(outcome.gain) / static_cast<double>(outcome.coverage + 1));
  // The bulk lane sees no coverage, and goes by that of the same kind under libFuzzer.
  for (Share& each : shares_) {
    if (outcome.loaded && each.target.name == turn.target.name) each.yield = yield;
  }
  // A target that keeps dying has said what it has to say.
  if (!outcome.failure.empty()) share.yield = 0;
}

void Schedule::give_up(const Target& target) {
  const std::lock_guard lock(mutex_);
  share_of(target).given_up = true;
}

std::string Schedule::unreached() {
  const std::lock_guard lock(mutex_);
  std::string titles;
  for (const Share& share : shares_) {
    if (share.spent.count() == 0) titles += (titles.empty() ? "" : ", ") + title_of(share.target);
  }
  return titles;
}

}  // namespace arden::fuzz
