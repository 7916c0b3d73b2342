#include "fuzz/run/schedule.h"

#include <gtest/gtest.h>

#include "fuzz/model/tally.h"

namespace arden::fuzz {
namespace {

// The minutes that each target gets, by title, if only `fruitful` still finds coverage.
ByName<double> minutes_of(const std::vector<Target>& targets, const std::string& fruitful) {
  const std::chrono::hours hour{1};
  Schedule schedule(targets, 10 * hour);
  ByName<double> minutes;
  for (int i = 0; i < 300; ++i) {
    const Turn turn = schedule.next(hour).value();
    minutes[title_of(turn.target)] += static_cast<double>(turn.time.count()) / 60'000;
    const bool is_guided = turn.target.lane == Lane::guided;
    schedule.record(
        turn,
        {.finished = true, .loaded = is_guided, .coverage = 1000, .gain = turn.target.name == fruitful ? 100U : 0U});
  }
  return minutes;
}

TEST(Schedule, GivesMoreTimeToATargetThatStillFindsCoverage) {
  ByName<double> minutes = minutes_of({{"match"}, {"search"}}, "search");
  EXPECT_GT(minutes["search under libFuzzer"], 3 * minutes["match under libFuzzer"]);
  EXPECT_GT(minutes["match under libFuzzer"], 20);
}

TEST(Schedule, LeavesTheGuidedLaneAThirdEvenIfItFindsNothing) {
  ByName<double> minutes = minutes_of({{"match", Lane::bulk}, {"match", Lane::guided}}, "");
  EXPECT_GE(2 * minutes["match under libFuzzer"], minutes["match in bulk"]);
  EXPECT_GT(minutes["match in bulk"], minutes["match under libFuzzer"]);
}

}  // namespace
}  // namespace arden::fuzz
