#include "reference/matching/owed.h"

#include <gtest/gtest.h>

#include <set>

#include "props/reference/matching/helpers.h"

namespace arden::reference::matching {
namespace {

// As in "sealed: 1 2", or "folds: nothing".
std::string waived(Flavor flavor, std::string_view pattern, std::string_view input) {
  std::string text;
  for (const Waiver& waiver : waivers_for({syntax::parse_pattern(pattern, flavor).value(), input, {}})) {
    text += (text.empty() ? "" : ", ") + std::string(waiver.rule) + ':';
    if (waiver.owed == Owed::all_but_loose_groups) {
      for (const GroupId group : waiver.loose) text += ' ' + std::to_string(index_of(group));
    } else {
      text += waiver.owed == Owed::nothing ? " nothing" : waiver.owed == Owed::yes_or_no ? " yes or no" : " refusal";
    }
  }
  return text;
}

struct Border {
  Flavor flavor;
  std::string_view pattern, input, waivers;
  std::string_view pattern_beyond, input_beyond;  // a near case, in which everything is owed
};

TEST(Owed, EachRuleAppliesOnOneSideOfItsBorderOnly) {
  using enum Flavor;
  const Border borders[] = {
      {pcre, "(?<=a)", "", "newer: refusal", "(?=a)", ""},
      {pcre, "(ab){501}", "", "large: refusal", "(ab){500}", ""},
      {pcre, "a{,2}", "", "version: nothing", "a{0,2}", ""},
      {pcre, R"((?i)\p{L})", "", "version: nothing", R"(\p{L})", ""},
      {python, R"(\w)", "\U0001E4D0", "version: nothing", "(?a)\\w", "\U0001E4D0"},
      {re2, R"(\p{Han})", "\U00016FE2", "version: nothing", R"(\p{Han})", "\U00016FE1"},
      {perl, R"(\p{Greek})", "\u0301", "version: nothing", R"(\p{Greek})", "\u0342"},
      {rust, R"((?-u:\B))", "", "newer: refusal", R"((?-u:\b))", ""},
      {rust, "(|a){1,}", "", "unrolled: yes or no", "(|a)+", ""},
      {perl, R"(.\X)", "🇫🇷🇫", "clusters: nothing", R"(\X)", "🇫🇷🇫"},
      {perl, R"((?=\X))", "🇫🇷🇫", "clusters: nothing", R"((?=\X))", "🇫🇷"},
      {rust, "(?i)a", "\u0390", "version: nothing", "a", "\u0390"},
      {perl, "(?<=(a)|(bc))", "", "behind: 1 2, newer: refusal", "(?<=(a)|(b))", ""},
      {perl, "((a)|b)*(?!(c))", "", "stale: 2 3", "((a)|b)?(?=(c))", ""},
      {perl, R"((?:(a)|b)*\1)", "", "stale: nothing", R"((a|b)*\1)", ""},
      {perl, R"(a\G)", "", "midway: nothing", R"(\Ga)", ""},
      {perl, R"((?<=\X{0}))", "", "unbounded: refusal", "(?<=a{0})", ""},
      {perl, "(?i)ß", "Ss", "folds: nothing", "(?i)ss", "Ss"},
      {ruby, "(?i)a", "ß", "folds: nothing", "a", "ß"},
      {ruby, "(?i)[[:^lower:]]", "a", "brackets: nothing", "(?i)[^[:lower:]]", "a"},
      {ruby, "((a)?)*", "", "empty: 2", "(a?)*", ""},
      {ruby, "(?:(a?)*b)*", "", "empty: 1", "(?:(a)*b)*", ""},
      {python, R"(\B)", "", "nothing: nothing", R"(\B)", " "},
      {java, R"(\ba)", "é", "boundary: nothing", R"(\ba)", "€"},
      {posix, "[a-z]", "é", "locale: nothing", "[az]", "é"},
      {posix, "a|", "", "undefined: nothing", "a?", ""},
      {re2, R"(\B)", "é", "bytes: nothing", R"(\Ba)", "é"},
      {java, "a*", "😀", "halves: nothing", "a+", "😀"},
      {java, "(?=(a))(b)*+(c)", "", "sealed: 1 2", "(?=a)b*+(c)", ""},
      {java, "((a)b)*", "", "rigid: 2", "((a)b?)*", ""},
      {java, "(^)*", "", "zero: 1", "(^)+", ""},
      {ruby, "(|a){1,2}b", "ab", "counted: yes or no", "(|a){1,2}b", "b"},
      {ruby, R"(\b)", "²", "tables: nothing", R"(\w)", "²"},
  };
  std::set<std::string_view> rules_met;
  for (const Border& border : borders) {
    EXPECT_EQ(waived(border.flavor, border.pattern, border.input), border.waivers) << border.pattern;
    EXPECT_EQ(waived(border.flavor, border.pattern_beyond, border.input_beyond), "") << border.pattern_beyond;
    rules_met.insert(border.waivers.substr(0, border.waivers.find(':')));
  }
  EXPECT_EQ(rules_met.size(), waiver_rules().size());
}

}  // namespace
}  // namespace arden::reference::matching
