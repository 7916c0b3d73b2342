// What the sugar means, and how the reference copes with size.
#include <gtest/gtest.h>

#include "props/reference/regex/samples.h"
#include "reference/regex/classes.h"
#include "reference/regex/decide.h"
#include "reference/regex/partition.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"
#include "syntax/regex/class_names.h"

namespace arden::reference::regex {
namespace {

bool whole(std::string_view pattern, std::string_view input) {
  return is_member(parsed(pattern), syntax::Scope::whole, input);
}
bool found(std::string_view pattern, std::string_view input) {
  return is_member(parsed(pattern), syntax::Scope::search, input);
}

std::string witness_against(std::string_view left, std::string_view right) {
  const std::optional<Difference> difference = compare(parsed(left), Relation::equal, parsed(right));
  return difference ? encode(difference->word) : "(equal)";
}

std::string times(std::size_t count, std::string_view text) {
  std::string copies;
  for (; count > 0; --count) copies += text;
  return copies;
}

TEST(Meaning, PerlClassesAreAscii) {
  EXPECT_TRUE(whole(R"(\s{5})", "\t\n\f\r "));
  EXPECT_FALSE(found(R"(\s)", "\v\u00A0\u0085"));
  EXPECT_TRUE(whole("[[:space:]]", "\v"));
  EXPECT_FALSE(found(R"(\d|\w)", "\u0660é"));
  EXPECT_TRUE(whole(R"(a\bé)", "aé"));
}

TEST(Meaning, FoldingIsSimpleAndComesBeforeNegation) {
  EXPECT_TRUE(whole(R"((?i)\w\w)", "\u212A\u017F"));
  EXPECT_FALSE(found(R"((?i)\W|[^\w]|[[:^alpha:]]|\P{Lu})", "kK\u212As\u017F"));
  EXPECT_TRUE(whole("(?i)σσß", "Σςẞ"));
  EXPECT_FALSE(whole("(?i)ß", "ss"));
  EXPECT_FALSE(found("(?i)i", "\u0130\u0131"));
}

TEST(Meaning, UnicodeClassesAreThoseOfVersion15) {
  EXPECT_TRUE(whole(R"(\p{Kawi}\p{Greek}\p{C})", "\U00011F00α\uE000"));
  EXPECT_FALSE(whole(R"(\p{C})", "\u0378"));
  EXPECT_FALSE(whole(R"(\p{So})", "\u2FFC"));  // New in 15.1
  using enum syntax::NamedClass::Family;
  for (const auto family : {perl, posix, unicode}) {
    for (const std::string_view name : syntax::class_names(family))
      EXPECT_FALSE(members_of({family, std::string(name)}).empty());
  }
}

TEST(Meaning, AStrayByteMatchesNothingButASearchPassesIt) {
  EXPECT_EQ(decode("\xE2\x82z\xED\xA0\x80"), (Word{stray_byte, stray_byte, 'z', stray_byte, stray_byte, stray_byte}));
  EXPECT_FALSE(found(R"((?s).|[^a]|\p{Any}|\x{D800}|\x{FFFD})", "\xFF\xC0\x80\xED\xA0\x80"));
  EXPECT_TRUE(found(R"(\ba\b)",
                    "\xFF"
                    "a\xC3"));
  EXPECT_TRUE(found(R"(\B)",
                    "a\xE2\x82"
                    "a"));
  EXPECT_FALSE(found(R"(\B)", "a€a"));
}

TEST(Meaning, AnchorsSeeLinesOnlyUnderTheFlag) {
  EXPECT_FALSE(found("a$", "a\n"));
  EXPECT_TRUE(found("(?m)a$", "a\n"));
  EXPECT_TRUE(whole("(?m)a\n^", "a\n"));
  EXPECT_FALSE(found(R"((?m)\Ab|a\z|a$\r)", "a\r\nb"));
}

TEST(Comparison, CountsOnlyTheAtomsThatWordsHave) {
  EXPECT_EQ(witness_against(R"(a\bb|c)", "c"), "(equal)");
  EXPECT_EQ(witness_against(R"(\b\w+\b)", R"(^\w+$)"), "(equal)");
  EXPECT_EQ(witness_against(R"((?ms).$.)", "(?s).\n"), "(equal)");
  EXPECT_EQ(witness_against(R"(\B)", ""), "(equal)");
  EXPECT_EQ(witness_against(R"(\b)", ""), "");
}

TEST(Comparison, FindsTheOneCharacterThatDiffers) {
  EXPECT_EQ(witness_against("(?i)k", "[kK]"), "\u212A");
  EXPECT_EQ(witness_against("(?s).", R"([\x00-\x{10FFFE}])"), "\U0010FFFF");
  EXPECT_EQ(witness_against("(?s).", R"([^\x{D800}-\x{DFFF}])"), "(equal)");
  EXPECT_EQ(witness_against(R"(\pL)", R"(\p{Lu}|\p{Ll}|\p{Lt}|\p{Lm}|\p{Lo})"), "(equal)");
}

TEST(Partition, NoClassSplitsABlock) {
  const syntax::Pattern pattern = parsed(R"((?i)[^\p{Lu}\d][j-t\x{3C0}-\x{D900}]\W\P{Greek}(?-i).)");
  const Partition partition({pattern});
  for (const syntax::Pattern& leaf : syntax::children_of(pattern)) {
    const syntax::CharClass set = *as_class(leaf);
    for (Letter c = 0; c < 0x20000; ++c) {
      if (is_character(c) && holds(set, c) != holds(set, partition.representative_of(c))) FAIL() << std::uint32_t{c};
    }
  }
}

TEST(Size, LongInputsFitTheQuickBudget) {
  const std::string input = times(40'000, "ab ") + "é";
  for (const char* pattern : {"(ab )*é", R"(\b(ab\b )+\Bé$)"}) {
    const Budget budget(with_allowance(quick_budget, input.size()));
    EXPECT_TRUE(found(pattern, input));
  }
}

TEST(Size, HugePatternsGetAnAnswer) {
  const Budget budget(patient_budget);
  EXPECT_FALSE(whole("((a{1000}){1000})", times(2000, "a")));
  EXPECT_TRUE(whole("(((|a?){5}){5}){5}", "aa"));
  EXPECT_FALSE(found(times(300'000, "ab"), "abab"));
  EXPECT_TRUE(whole(times(999, "(a") + times(999, ")*"), "aaa"));
}

TEST(Size, WhatIsTooLargeRunsOutOfBudget) {
  const Budget budget(quick_budget);
  EXPECT_THROW(witness_against("[ab]*a[ab]{30}", "[ba]*a[ba]{30}"), OutOfBudget);
}

TEST(Size, ATextMayHaveThousandsOfLetters) {
  Word text;
  for (Letter c = 0x4E00; c < 0x9000; ++c) text += c;
  const Budget budget(with_allowance(quick_budget, 2 * 3 * text.size()));
  EXPECT_TRUE(whole(R"(\p{Han}*)", encode(text)));
  EXPECT_FALSE(whole(R"([^\x{7777}]*)", encode(text)));
}

TEST(Size, NoTreeIsTooTallToDestroy) {
  const auto build = [] {
    Regexp r = epsilon();
    for (int i = 0; i < 1'000'000; ++i) r = star(r);
  };
  EXPECT_THROW(build(), OutOfBudget);
}

}  // namespace
}  // namespace arden::reference::regex
