#include "fuzz/model/run_result.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "fuzz/model/feature.h"

namespace arden::fuzz {
namespace {

// A feature in one kind, or a detail, is not judged on fewer cases than this.
constexpr std::uint64_t fewest_telling_cases = 20;

void add_missing(std::vector<std::string>& names, const std::vector<std::string>& more) {
  for (const std::string& name : more) {
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
}

// A skipped case counts against each of its parts, though one of them is to blame. So more than half of a kind may
// not be skipped, but it takes more to hold a feature against an engine, and more still within one kind.
constexpr double most_of_a_kind = 1.0 / 2;
constexpr double most_of_a_feature = 2.0 / 3;
constexpr double most_of_a_part_of_a_kind = 4.0 / 5;

bool is_dodged(std::string_view part, const Reach& reach, double most) {
  const std::optional<Feature> feature = feature_named(part);
  if (feature && traits_of(*feature).is_size && reach.compared > 0) return false;
  return static_cast<double>(reach.skipped) > most * static_cast<double>(reach.asked());
}

std::string skipped_sentence(std::string_view what, const Reach& reach) {
  return fmt::format("{} was mostly skipped, in {} of {} cases ({})", what, reach.skipped, reach.asked(), reach.reason);
}

std::vector<std::string> gaps_in_reach(const Candidate& declared, const Tally& tally) {
  std::vector<std::string> gaps;
  std::set<std::string> named;
  for (const bool are_kinds : {true, false}) {
    const char* noun = are_kinds ? "kind" : "feature";
    std::vector<std::string_view> unreached;
    for (const std::string& name : are_kinds ? declared.kinds : declared.features) {
      const Reach reach = are_kinds ? tally.reach_of(name) : tally.reach_of_feature(name);
      if (reach.asked() == 0) unreached.push_back(name);
      if (!is_dodged(name, reach, are_kinds ? most_of_a_kind : most_of_a_feature)) continue;
      gaps.push_back(skipped_sentence(fmt::format("the {} {}", noun, name), reach));
      named.insert(name);
    }
    if (unreached.empty()) continue;
    gaps.push_back(
        fmt::format("never reached: the {}{} {}", noun, unreached.size() == 1 ? "" : "s", fmt::join(unreached, ", ")));
  }
  std::vector<std::string> finer;
  for (const std::string& kind : declared.kinds) {
    if (tally.reach_of(kind).compared == 0) continue;
    for (const auto& [part, reach] : tally.reach.at(kind)) {
      if (named.contains(part) || reach.asked() < fewest_telling_cases ||
          !is_dodged(part, reach, most_of_a_part_of_a_kind))
        continue;
      // A detail that is always skipped explains the features that go with it, so it comes first.
      const bool explains = reach.compared == 0 && !feature_named(part);
      if (!explains && named.contains(kind)) continue;
      (explains ? finer : gaps).push_back(skipped_sentence(fmt::format("{} with {}", kind, part), reach));
    }
  }
  gaps.insert(gaps.begin(), finer.begin(), finer.end());
  return gaps;
}

}  // namespace

RunRecord RunResult::joined() const {
  RunRecord whole = runs.empty() ? RunRecord() : runs.front();
  for (std::size_t i = 1; i < runs.size(); ++i) {
    const RunRecord& run = runs[i];
    whole.tally += run.tally;
    whole.replayed += run.replayed;
    whole.seconds += run.seconds;
    whole.finished &= run.finished;
    whole.interrupted |= run.interrupted;
    add_missing(whole.candidate.kinds, run.candidate.kinds);
    add_missing(whole.candidate.features, run.candidate.features);
    add_missing(whole.left_undone, run.left_undone);
    add_missing(whole.warnings, run.warnings);
  }
  return whole;
}

std::vector<std::string> RunResult::gaps() const {
  std::vector<std::string> all;
  for (const RunRecord& run : runs) {
    if (run.finished) continue;
    const std::uint64_t number = run.shard.index == 0 ? run.shard.count : run.shard.index;
    all.push_back(fmt::format("{} {} after {:.0f} s",
                              run.shard.count == 1 ? "the run" : fmt::format("shard {}/{}", number, run.shard.count),
                              run.interrupted ? "was interrupted" : "ended without a verdict", run.seconds));
  }
  const RunRecord whole = joined();
  add_missing(all, whole.left_undone);
  add_missing(all, gaps_in_reach(whole.candidate, whole.tally));
  return all;
}

Verdict RunResult::verdict() const {
  const Counts total = joined().tally.total();
  if (std::ranges::any_of(findings, &Finding::fails_the_run) || (total.found > 0 && findings.empty())) {
    return Verdict::failed;
  }
  if (total.compared() == 0) return Verdict::nothing_compared;
  return gaps().empty() ? Verdict::passed : Verdict::incomplete;
}

}  // namespace arden::fuzz
