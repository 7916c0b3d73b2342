// The public libraries against the public reference, on small values that shrink.
#include <gtest/gtest.h>

#include <array>

#include "arden/kat.h"
#include "arden/reference.h"
#include "arden/regex.h"
#include "arden/sentence.h"
#include "props/support/laws.h"

namespace arden::props {
namespace {

// A law about verdicts says little unless both came up often.
class Agreement : public testing::Test {
 protected:
  bool counted(bool verdict) {
    ++verdicts_[verdict ? 1 : 0];
    return verdict;
  }

  void TearDown() override { EXPECT_GT(20 * std::min(verdicts_[0], verdicts_[1]), verdicts_[0] + verdicts_[1]); }

 private:
  std::array<int, 2> verdicts_{};
};

TEST_F(Agreement, OfTheMatcherWhereverItsInputIsCut) {
  for_all(1000, [&] {
    const std::string pattern = any::pattern();
    const std::string input = any::input();
    const bool search = any::one_in(2);
    const bool expected = counted((search ? reference::finds : reference::matches)(pattern, input).value());
    const Regex regex = Regex::compile(pattern, {.search = search, .prepare = any::one_in(2)}).value();
    EXPECT_EQ(regex.matches(input), expected);
    const std::size_t cut = any::between(0, input.size());
    RegexStream stream = regex.stream();
    stream.feed(input.substr(0, cut));
    stream.feed(input.substr(cut));
    EXPECT_EQ(stream.matches(), expected);
  });
}

TEST_F(Agreement, OfInclusionWithItsEvidence) {
  for_all(200, [&] {
    const std::string left = any::pattern(4);
    const std::string right = any::pattern(6);
    const PatternComparison outcome = pattern_subset(left, right, {.certificate = true}).value();
    ASSERT_EQ(counted(outcome.holds), !reference::refute_subset(left, right).value());
    if (outcome.holds) {
      EXPECT_TRUE(reference::certificates_hold(outcome.certificate).value());
    } else {
      EXPECT_TRUE(reference::matches(left, outcome.witness).value());
      EXPECT_FALSE(reference::matches(right, outcome.witness).value());
    }
  });
}

TEST_F(Agreement, OfTheKatSolverWithItsCertificates) {
  for_all(300, [&] {
    const std::string left = any::kat_term();
    const std::string claim = left + " <= " + any::kat_term();
    std::vector<std::string> assumptions;
    if (any::one_in(2)) assumptions.push_back("[" + any::kat_condition() + "] p [b] = 0");
    const KatStrategy strategy = any::element({KatStrategy::automatic, KatStrategy::bdd, KatStrategy::sat});
    const KatVerdict verdict = decide_kat(claim, assumptions, {.strategy = strategy, .certificate = true}).value();
    EXPECT_EQ(counted(verdict.holds), !reference::refute_kat(claim, assumptions).value());
    if (verdict.holds) EXPECT_TRUE(reference::certificates_hold(verdict.certificate).value());
  });
}

TEST_F(Agreement, OfTheRecognizer) {
  for_all(1000, [&] {
    const std::string text = any::damaged(any::sentence());
    const reference::SentenceVerdict expected = reference::recognize_sentence(text).value();
    sentence::Recognizer recognizer;
    recognizer.feed(text);
    EXPECT_EQ(counted(recognizer.accepted()), expected.accepted);
    EXPECT_EQ(recognizer.read(), expected.read);
  });
}

}  // namespace
}  // namespace arden::props
