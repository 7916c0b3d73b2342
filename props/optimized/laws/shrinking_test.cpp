// A false law is refuted, and by its simplest counterexample.
#include <gmock/gmock.h>

#include "arden/kat.h"
#include "arden/regex.h"
#include "props/support/laws.h"

namespace arden::props {
namespace {

using testing::AnyOf;
using testing::ElementsAre;

std::vector<std::string> simplest_against(const std::function<void()>& law) {
  return refute(1000, law).value_or(Counterexample{}).values;
}

TEST(FalseLaws, AboutPatternsAndInputsShrink) {
  const auto two_letters_need_one = [] {
    const Regex regex = Regex::compile(any::pattern(20)).value();
    EXPECT_FALSE(regex.matches("aa") && !regex.matches("a"));
  };
  EXPECT_THAT(simplest_against(two_letters_need_one), ElementsAre(AnyOf("aa", "a{2}", "(?:a){2}")));
  const auto dots_match_all = [] { EXPECT_TRUE(Regex::compile("(?s).*").value().matches(any::input())); };
  EXPECT_THAT(simplest_against(dots_match_all), ElementsAre(AnyOf("\\xC3", "\\xFF")));
}

TEST(FalseLaws, AboutKatShrink) {
  const auto all_commutes_with_p = [] {
    const std::string e = any::kat_term(20);
    EXPECT_TRUE(decide_kat("p " + e + " = " + e + " p").value().holds);
  };
  EXPECT_THAT(simplest_against(all_commutes_with_p), ElementsAre("q"));
  const auto no_step_ends_with_both_tests = [] {
    const GuardedString x = any::guarded_string();
    EXPECT_TRUE(x.atoms.size() < 2 || x.atoms.back().size() < 2);
  };
  EXPECT_THAT(simplest_against(no_step_ends_with_both_tests), ElementsAre("{} p {a,b}"));
}

TEST(FalseLaws, AboutSentencesShrink) {
  EXPECT_THAT(simplest_against([] { EXPECT_THAT(any::sentence(), testing::Not(testing::HasSubstr(")*"))); }),
              ElementsAre("(1)*1;"));
}

}  // namespace
}  // namespace arden::props
