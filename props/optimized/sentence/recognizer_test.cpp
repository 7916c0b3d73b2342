#include <gtest/gtest.h>

#include "arden/sentence.h"

namespace arden::sentence {
namespace {

TEST(Recognizer, TakesAnyDepthOfBrackets) {
  const std::size_t depth = 5'000'000;
  Recognizer recognizer;
  EXPECT_FALSE(recognizer.feed(std::string(depth, '(') + '1'));
  EXPECT_FALSE(recognizer.feed(std::string(depth - 1, ')')));
  Recognizer one_short = recognizer;
  EXPECT_TRUE(one_short.feed(";"));
  EXPECT_FALSE(one_short.accepted());
  EXPECT_TRUE(recognizer.feed(");"));
  EXPECT_TRUE(recognizer.accepted());
  EXPECT_EQ(recognizer.read(), 2 * depth + 2);
}

TEST(Recognizer, IgnoresWhatFollowsTheVerdict) {
  Recognizer recognizer;
  EXPECT_TRUE(recognizer.feed("1;)"));
  EXPECT_TRUE(recognizer.feed("x"));
  EXPECT_TRUE(recognizer.accepted());
  EXPECT_EQ(recognizer.read(), 2);
}

}  // namespace
}  // namespace arden::sentence
