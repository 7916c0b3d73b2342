#include "fuzz/store/ledger.h"

#include <gtest/gtest.h>

#include "fuzz/kinds/regex/domain.h"
#include "fuzz/run/schedule.h"

namespace arden::fuzz {
namespace {

Finding against(const std::string& engine) {
  return {.question = {.kind = kinds::match, .pattern = "a*b", .input = "b", .expect = true},
          .engine = engine,
          .fault = Fault::wrong_no};
}

TEST(Ledger, AFindingIsNewUntilARunHasReportedIt) {
  CampaignRecord record;
  begin_night(record, {.finished = false});
  EXPECT_TRUE(enter_finding(record.findings, against("yi-draft-6")));
  EXPECT_FALSE(enter_finding(record.findings, against("yi-draft-6")));
  begin_night(record, {.finished = true});
  EXPECT_EQ(record.findings.at(0).status, Finding::Status::fresh);
  begin_night(record, {});
  recheck_findings(record.findings);
  EXPECT_EQ(record.findings.at(0).status, Finding::Status::known);
}

TEST(Ledger, AFindingIsFixedWhenItPassesAndReturnsWhenItFailsAgain) {
  std::vector<Finding> findings = {against("regex"), against("yi-draft-6"), against("an-engine-of-another-machine")};
  findings[0].status = findings[2].status = Finding::Status::known;
  findings[1].status = Finding::Status::fixed;
  recheck_findings(findings);
  EXPECT_EQ(findings[0].status, Finding::Status::fixed);
  EXPECT_EQ(findings[1].status, Finding::Status::returned);
  EXPECT_EQ(findings[2].status, Finding::Status::known);
  EXPECT_TRUE(enter_finding(findings, against("regex")));
  EXPECT_EQ(findings[0].status, Finding::Status::returned);
}

TEST(Schedule, GivesMoreTimeToATargetThatStillFindsCoverage) {
  const std::chrono::hours hour{1};
  Schedule schedule({"match", "search"}, 10 * hour);
  ByName<int> turns;
  for (int i = 0; i < 100; ++i) {
    const Schedule::Turn turn = schedule.next(hour).value();
    ++turns[turn.target];
    schedule.record(turn,
                    {.finished = true, .loaded = true, .coverage = 1000, .gain = turn.target == "search" ? 100U : 0U});
  }
  EXPECT_GT(turns["search"], 3 * turns["match"]);
  EXPECT_GT(turns["match"], 10);
}

}  // namespace
}  // namespace arden::fuzz
