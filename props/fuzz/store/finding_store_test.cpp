#include "fuzz/store/finding_store.h"

#include <gtest/gtest.h>

#include "fuzz/judge/folding.h"
#include "fuzz/kinds/regex/domain.h"
#include "fuzz/store/finding_format.h"
#include "props/support/support.h"

namespace arden::fuzz {
namespace {

using enum Finding::Status;

Finding against(const std::string& engine) {
  return {.question = {.kind = kinds::match, .pattern = "a*b", .input = "b", .expect = true},
          .engine = engine,
          .fault = Fault::wrong_no};
}

TEST(FindingStore, AFindingGoesFromNewToKnownToFixedAndReturns) {
  const props::ScratchFolder folder;
  FindingStore store = FindingStore::open(folder.path()).value();
  const auto status = [&] { return store.findings().at(0).status; };
  EXPECT_TRUE(store.enter(against("regex")));
  EXPECT_FALSE(store.enter(against("regex")));
  EXPECT_EQ(status(), fresh);
  store.mark_known();
  EXPECT_FALSE(store.settle(0, {Judgement::Outcome::skipped}));
  EXPECT_EQ(status(), known) << "a skip fixes nothing";
  EXPECT_FALSE(store.settle(0, {Judgement::Outcome::agreed}));
  EXPECT_EQ(status(), fixed);
  EXPECT_TRUE(store.settle(0, {Judgement::Outcome::finding, Fault::wrong_no}));
  EXPECT_EQ(status(), returned);
}

TEST(FindingStore, KeepsEveryCauseOfAFoldedListAndAsksThemAllAgain) {
  const auto needing = [](const char* input, Traits needs) {
    Finding finding = against("regex");
    finding.question.input = input;
    finding.cause = Cause{std::move(needs)};
    return finding;
  };
  const std::vector<Finding> findings = {needing("aab", {{"x"}, {"y"}, {"z"}}), needing("b", {{"p"}}),
                                         needing("ab", {{"x"}, {"y"}, {"w"}})};
  EXPECT_EQ(folded(findings, 3).size(), 3);
  const std::vector<Finding> shorter = folded(findings, 1);
  ASSERT_EQ(shorter.size(), 2) << "what is unlike the rest stays";
  EXPECT_EQ(shorter[0].question.input, "ab");
  EXPECT_EQ(shorter[0].alike.at(0).cause.value().needs, findings[0].cause.value().needs);

  const props::ScratchFolder folder;
  folder.write(findings_file, to_line(shorter[0]) + '\n' + to_line(shorter[1]) + '\n');
  EXPECT_EQ(FindingStore::open(folder.path()).value().start_afresh().value().size(), 3);
}

TEST(FindingStore, HasOneHolderAtATimeAndKeepsWhatItSaved) {
  const props::ScratchFolder folder;
  {
    FindingStore store = FindingStore::open(folder.path()).value();
    store.enter(against("regex"));
    ASSERT_TRUE(store.save());
    EXPECT_FALSE(FindingStore::open(folder.path()));
  }
  EXPECT_EQ(FindingStore::open(folder.path()).value().findings().at(0).question, against("regex").question);
}

}  // namespace
}  // namespace arden::fuzz
