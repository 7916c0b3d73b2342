// What corpus/find.jsonl leaves out. Each answer is that of the flavor's own engine or, for rust, of its manual.
#include <gtest/gtest.h>

#include "props/reference/matching/helpers.h"

namespace arden::reference::matching {
namespace {

using enum Flavor;

struct Example {
  Flavor flavor;
  std::string_view pattern;
  std::string_view input;
  std::string_view all_matches;
};

void expect_by_both_methods(std::initializer_list<Example> examples) {
  for (const auto& [flavor, pattern, input, all_matches] : examples) {
    for (const Method method : {Method::plain, Method::memoised}) {
      EXPECT_EQ(spans_of(oracle_for(flavor, pattern, method).find(input, {.all = true})), all_matches)
          << name_of(flavor) << ' ' << pattern;
    }
  }
}

TEST(Meaning, TheAnchorOfASearchMovesWithIt) {
  expect_by_both_methods({{pcre, R"(\Ga)", "aaba", "0-1; 1-2"},
                          {ruby, R"(\G)", "ab", "0-0; 1-1; 2-2"},
                          {java, R"(\G)", "ab", "0-0"},
                          {java, R"((?<=\G..))", "abcde", "2-2; 4-4"}});
}

TEST(Meaning, LineBreaksAndGraphemes) {
  expect_by_both_methods({{pcre, R"(\R)", "\r\n\u2028", "0-2; 2-5"},
                          {pcre, R"(\R\n)", "\r\n", ""},
                          {java, R"(\R\n)", "\r\n", "0-2"},
                          {perl, R"(\X)", "e\u0301\r\n🇫🇷🇩", "0-3; 3-5; 5-13; 13-17"},
                          {perl, R"(\X)", "\u1100\u1161\u11A8👩\u200D🔬", "0-9; 9-20"}});
}

TEST(Meaning, GroupsMayShareANumberOrAName) {
  expect_by_both_methods({{pcre, R"((?|(a)|(b))\1)", "abb", "1-3 1-2"},
                          {pcre, R"((?J)(?<n>a)(?<n>b)\k<n>)", "abb aba", "4-7 4-5 5-6"},
                          {ruby, R"((?<n>a)(?<n>b)\k<n>)", "abb aba", "0-3 0-1 1-2; 4-7 4-5 5-6"}});
}

TEST(Meaning, FlagsSetAsideTheUsualLinesAndLetters) {
  expect_by_both_methods({{rust, "(?Rm)$", "a\r\n\r", "1-1; 3-3; 4-4"},
                          {rust, R"(\b{start})", "é a", "0-0; 3-3"},
                          {rust, R"((?-u:\b))", "é a", "3-3; 4-4"},
                          {java, "(?d).", "\r\n", "0-1"},
                          {java, "(?iu)é", "É", "0-2"},
                          {python, R"((?a)\w)", "éa", "2-3"}});
}

TEST(Meaning, CaseWidensSomeClassesToAllCasesAndOthersToEquals) {
  expect_by_both_methods({{perl, R"((?i)\p{Lu})", "ĸ", "0-2"},
                          {rust, R"((?i)\p{Lu})", "ĸ", ""},
                          {java, R"((?i)\p{Lu})", "é", "0-2"},
                          {perl, R"((?i)\p{Greek})", "\u00B5", ""},
                          {rust, R"((?i)\p{Greek})", "\u00B5", "0-2"}});
}

TEST(Meaning, AStrayByteMatchesNothingButHasAPositionOnEachSide) {
  expect_by_both_methods({{pcre, "(?s)[^a]|.", "\xFF\xC3", ""}, {re2, "", "\xC3\xC3\xA9", "0-0; 1-1; 3-3"}});
}

TEST(Meaning, AWholeMatchMayBeAnyResult) {
  for (const Flavor flavor : all_flavors) EXPECT_TRUE(oracle_for(flavor, "a|ab").is_member(syntax::Scope::whole, "ab"));
  EXPECT_FALSE(oracle_for(pcre, "(?>a|ab)").is_member(syntax::Scope::whole, "ab"));
}

}  // namespace
}  // namespace arden::reference::matching
