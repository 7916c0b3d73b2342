#include "fuzz/store/finding_store.h"

#include <gtest/gtest.h>

#include "fuzz/kinds/regex/domain.h"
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
