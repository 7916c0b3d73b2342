#include "fuzz/judge/shrinker.h"

#include <gmock/gmock.h>

#include "fuzz/judge/comparison.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/kinds/sentence/domain.h"
#include "fuzz/store/finding_format.h"
#include "props/fuzz/judge/faulty_engine.h"

namespace arden::fuzz {
namespace {

std::vector<Finding> findings_for(const EngineEntry& entry, const std::vector<Case>& cases) {
  std::vector<Finding> groups;
  Comparison comparison({entry}, {.shrink_until = deadline_in(std::chrono::hours(1)),
                                  .on_finding = [&](const Finding& finding) { add_to_groups(groups, finding); }});
  for (const Case& question : cases) comparison.check(question);
  return groups;
}

TEST(Shrinker, GivesAFindingThatNoMoveKeeps) {
  const EngineEntry entry = *find_engine("yi-draft-6");
  const std::vector<Finding> findings =
      findings_for(entry, {{.kind = kinds::match, .pattern = "(xy|z)*(q|r)(st)*", .input = "qstst"}});
  ASSERT_EQ(findings.size(), 1);
  const Finding& finding = findings[0];
  EXPECT_TRUE(finding.minimal);
  EXPECT_EQ(finding.question.expect, true);
  EXPECT_LE(size_of(finding.question), 6);
  EXPECT_EQ(retry(parse_finding(to_line(finding)).value(), entry, Effort::quick).fault, Fault::wrong_no);
  Case bare = finding.question;
  bare.expect.reset();
  regex_domain().visit_smaller(bare, [&](const Case& smaller) {
    EXPECT_NE(retry({smaller}, entry, Effort::quick).outcome, Judgement::Outcome::finding) << to_json(smaller);
    return true;
  });
}

TEST(Shrinker, KeepsTheEarlierCaseThatAFaultInStateNeeds) {
  const EngineEntry entry = engine_with([poisoned = false](const Case& question, Answer& answer) mutable {
    if (poisoned && question.pattern.find('*') != std::string::npos) turn_round(question, answer);
    poisoned = poisoned || question.input == "poison";
  });
  std::vector<Case> cases(50, {.kind = kinds::match, .pattern = "a", .input = "a"});
  cases[17] = {.kind = kinds::match, .pattern = "(x|y)+z", .input = "poison"};
  cases.push_back({.kind = kinds::match, .pattern = "xy*z", .input = "xyyz"});
  const Finding finding = parse_finding(to_line(findings_for(entry, cases).at(0))).value();
  EXPECT_THAT(finding.after, testing::ElementsAre(Case{.kind = kinds::match, .input = "poison"}));
  EXPECT_LT(size_of(finding.question), size_of(cases.back()));
  EXPECT_EQ(retry(finding, entry, Effort::quick).outcome, Judgement::Outcome::finding);
}

TEST(Shrinker, OneBugDoesNotHideTheNext) {
  const EngineEntry entry = engine_with([](const Case& question, Answer& answer) {
    if (question.pattern.find_first_of(".$") != std::string::npos && answer.says_yes()) turn_round(question, answer);
  });
  const auto findings = findings_for(entry, {{.kind = kinds::match, .pattern = "x.y", .input = "xzy"},
                                             {.kind = kinds::match, .pattern = "q|.", .input = "r"},
                                             {.kind = kinds::match, .pattern = "xy$", .input = "xy"}});
  ASSERT_EQ(findings.size(), 2);
  EXPECT_EQ(findings[0].question.pattern, ".");
  EXPECT_EQ(findings[1].question.pattern, "$");
}

TEST(Enumeration, ShardsShareOutEveryCaseOnceHoweverOftenTheyStop) {
  const auto walk = [](Shard shard, std::size_t at_a_time) {
    std::multiset<std::string> seen;
    for (EnumerationCursor cursor; cursor.size <= 4;) {
      std::size_t taken = 0;
      enumerate_from(cursor, kinds::sentence, Features::all(), shard, [&](const Case& question) {
        if (cursor.size > 4 || taken++ == at_a_time) return false;
        seen.insert(question.input);
        return true;
      });
    }
    return seen;
  };
  std::multiset<std::string> joined;
  for (std::uint64_t index = 0; index < 3; ++index) joined.merge(walk({index, 3}, 7));
  EXPECT_EQ(joined, walk({}, 1000));
  EXPECT_EQ(joined.size(), 1 + 6 + 36 + 216);
}

}  // namespace
}  // namespace arden::fuzz
