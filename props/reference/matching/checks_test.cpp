// The reference's checks on itself, and its limits.
#include <gtest/gtest.h>

#include "arden/reference.h"
#include "props/reference/matching/helpers.h"
#include "reference/matching/confirm.h"
#include "reference/regex/decide.h"

namespace arden::reference::matching {
namespace {

bool is_confirmed(Flavor flavor, std::string_view pattern, WordView text, std::optional<Stretch> span, Goal goal = {}) {
  const Oracle oracle = oracle_for(flavor, pattern);
  try {
    confirm({oracle.term(), rules_of(flavor), 1, text}, goal, span);
    return true;
  } catch (const regex::Contradiction&) {
    return false;
  }
}

TEST(Confirmation, RejectsEachKindOfWrongSpan) {
  EXPECT_TRUE(is_confirmed(Flavor::pcre, "ab?", U"cabab", Stretch{1, 2}));
  EXPECT_FALSE(is_confirmed(Flavor::pcre, "ab?", U"cabab", Stretch{1, 4}));
  EXPECT_FALSE(is_confirmed(Flavor::pcre, "ab?", U"cabab", Stretch{3, 5}));
  EXPECT_FALSE(is_confirmed(Flavor::pcre, "ab?", U"cabab", std::nullopt));
  EXPECT_FALSE(is_confirmed(Flavor::posix, "ab?", U"cabab", Stretch{1, 2}));
  EXPECT_FALSE(is_confirmed(Flavor::pcre, "ab?", U"ab", std::nullopt, {.wanted = Goal::Wanted::whole}));
  EXPECT_FALSE(is_confirmed(Flavor::pcre, "|a", U"a", Stretch{1, 1}, {.wanted = Goal::Wanted::past_from}));
}

TEST(Confirmation, LetsAssertionsSeePastTheSpan) {
  EXPECT_TRUE(is_confirmed(Flavor::pcre, R"(\ba)", U"ba a", Stretch{3, 4}));
  EXPECT_FALSE(is_confirmed(Flavor::pcre, R"(\ba)", U"ba a", Stretch{1, 2}));
}

TEST(Limits, TheDefinitionGivesUpWhereTheMemoisedFormGoesOn) {
  const std::string deep(200'000, 'a');
  EXPECT_THROW(oracle_for(Flavor::pcre, "(a)*", Method::plain).find(deep), OutOfBudget);
  for (const Flavor flavor : {Flavor::re2, Flavor::js, Flavor::posix}) {
    EXPECT_EQ(spans_of(oracle_for(flavor, "(a)*").find(deep)), "0-200000 199999-200000");
  }
  EXPECT_EQ(spans_of(oracle_for(Flavor::pcre, R"((a)\1*)").find(deep)), "0-200000 0-1");
}

TEST(Limits, StepsAreLinearWithoutBackreferences) {
  const std::string text(20'000, 'a');
  for (const auto& [flavor, pattern] : {std::pair{Flavor::pcre, "(a+)+b"},
                                        {Flavor::java, "(?=(a)*$)(?>a+)b"},
                                        {Flavor::js, "(?<=^(a*))a"},
                                        {Flavor::rust, "(a*)*b|(a)"},
                                        {Flavor::posix, "(a|aa)*b|a"}}) {
    const Budget budget(with_allowance(Steps{0}, text.size()));
    EXPECT_NO_THROW(oracle_for(flavor, pattern).find(text, {.all = true})) << pattern;
  }
}

TEST(Limits, BackreferencesEndInUndecided) {
  const Budget budget(quick_budget);
  const auto found = find(R"((a*)(a*)(a*)\1\2\3b)", std::string(500, 'a'), {.flavor = Flavor::pcre});
  ASSERT_FALSE(found);
  EXPECT_EQ(found.error().cause, Error::Cause::exhausted);
}

TEST(Limits, TheDeepestPatternFits) {
  std::string pattern = "a";
  for (std::size_t depth = 0; depth < syntax::max_pattern_nesting / 4; ++depth) pattern = "(?=(" + pattern + ")*)a";
  EXPECT_EQ(find(pattern, "a", {.flavor = Flavor::js}).value().size(), 1);
}

}  // namespace
}  // namespace arden::reference::matching
