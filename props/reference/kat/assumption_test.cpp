// Each form of assumption means what it says, and anything else is refused.
#include "props/reference/kat/helpers.h"

namespace arden::reference::kat {
namespace {

using testing::HasSubstr;

// Two assumptions mean the same when each follows from the other.
TEST(Assumption, EachSpellingMeansItsPlainForm) {
  const std::vector<std::pair<std::string, std::string>> spellings = {
      {"[a] <= [b]", "[a & !b] = 0"},
      {"[a] [b] = [c] + [d]", "[a & b & !c & !d] + [(c | d) & !(a & b)] = 0"},
      {"[a]* <= [b]", "[!b] = 0"},
      {"0 = [a] p", "[a] p = 0"},
      {"[a] p q <= 0", "[a] p q = 0"},
      {"[a] p* = [a] p* [b]", "[a] p* [!b] = 0"},
      {"([a] p) q <= p (q [b])", "[a] p q [!b] = 0"},
      {"([a] + [b]) p <= p ([c] [d])", "[a | b] p [!c | !d] = 0"},
      {"p + q = (p + q) [b]", "(p + q) [!b] = 0"},
      {"p [a] q = [b] p [a] q", "[!b] p [a] q = 0"},
      {"p [b] = [a] p", "[a] p [!b] + [!a] p [b] = 0"},
      {"[a] p [b] <= [c] 1 p [d]", "[a & !c] p [b] + [a] p [b & !d] = 0"},
      {"p = p", "0 = 0"},
      {"[b & a] = [a] [b] p", "[a & b] p = [a & b]"},
      {"1 p = q", "q = p"},
  };
  for (const auto& [spelling, plain] : spellings) {
    EXPECT_TRUE(follows(plain, {spelling})) << spelling;
    EXPECT_TRUE(follows(spelling, {plain})) << spelling;
  }
}

TEST(Assumption, EqualActionsAreUnifiedAllAtOnce) {
  EXPECT_TRUE(follows("p = s", {"q = p", "r = s", "q = r"}));
  EXPECT_FALSE(follows("p = s", {"q = p", "r = s"}));
}

TEST(Assumption, SeveralWithNoEffectAddUpAndReachTheOtherAssumptions) {
  EXPECT_TRUE(follows("[a | b] q = [a | b]", {"[a] p = [a]", "[b] q = [b]", "p = q"}));
  EXPECT_FALSE(follows("q = 1", {"[a] p = [a]", "[b] q = [b]", "p = q"}));
  EXPECT_TRUE(follows("[a] <= [c]", {"[a] p = [a]", "p [!c] = 0"}));
}

TEST(Assumption, ImplicationsAndTriplesAreRecognised) {
  const SplitZeros split = problem_of("1 = 1", {"[a] (p + [b] q + [c]) [d] = 0", "[a] p = p [a]"}).split;
  EXPECT_EQ(split.gamma.triples.size(), 4U);
  EXPECT_EQ(split.gamma.implications.size(), 1U);
  EXPECT_TRUE(split.others.empty());
  EXPECT_TRUE(decide_by_equiv_a(problem_of("1 = 1", {"[a] p = [a]", "p [!c] = 0"})));
  EXPECT_FALSE(decide_by_equiv_a(problem_of("1 = 1", {"[a] p [b] + p q = 0"})));
  EXPECT_FALSE(decide_by_equiv_a(problem_of("1 = 1", {"[a] p* = 0"})));
}

TEST(Assumption, CommutingActionsAreRefusedByNameAndPlace) {
  const Error error = read_problem("p = p", Texts{"p = q", "  p;q  =  q;p "}).error();
  EXPECT_EQ(error.message,
            "cannot use this assumption: it says that two actions commute, which is undecidable in general");
  EXPECT_EQ(error.cause, Error::Cause::invalid);
  EXPECT_EQ(error.text, 2U);
  EXPECT_EQ(error.offset, 2U);
  EXPECT_EQ(error.length, 11U);
}

TEST(Assumption, NoOtherFormIsDropped) {
  for (const char* text : {"p <= q", "0 <= p", "p p = p", "[a] p = [b]", "[a] p <= [a]", "p [a] = [a]", "[a] p = [a] q",
                           "p = q [a]", "[a] p q = [a]", "p + q = q + p", "p* = 1"}) {
    const Result<Problem> problem = read_problem("p = p", Texts{text});
    ASSERT_FALSE(problem) << text;
    EXPECT_THAT(problem.error().message, HasSubstr("cannot use this assumption"));
  }
}

}  // namespace
}  // namespace arden::reference::kat
