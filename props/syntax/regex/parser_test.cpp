#include <gmock/gmock.h>

#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"

namespace arden::syntax {
namespace {

using testing::HasSubstr;

std::string reprinted(std::string_view text) {
  const Result<Pattern> pattern = parse_pattern(text);
  return pattern ? to_text(*pattern) : "error: " + pattern.error().message;
}

TEST(PatternParser, ReadsEverySpellingOfACharacter) {
  for (const char* text : {"a", R"(\x61)", R"(\x{00061})", R"(\141)", R"(\Qa\E)", R"(\Qa)", "(?:a)"}) {
    EXPECT_EQ(parse_pattern(text).value(), Pattern::of(Literal{'a'})) << text;
  }
  EXPECT_EQ(reprinted(R"(\0\08\a\_\ )"), R"(\x{0}\x{0}8\x{7}_ )");
}

TEST(PatternParser, HandsFlagsToTheLeavesInTheirScope) {
  EXPECT_EQ(reprinted("a(?i)b|c"), "a(?i:b)|(?i:c)");
  EXPECT_EQ(reprinted("((?i)a)b"), "((?i:a))b");
  EXPECT_EQ(reprinted("(?is)a(?-i:b)."), "(?s)(?i:a)b.");
  EXPECT_EQ(reprinted(R"((?m)^\A$)"), R"((?m)^\A$)");
  EXPECT_EQ(reprinted("a+(?i)*"), "(?:a+)*");
  EXPECT_EQ(reprinted("(?U)a*b*?"), "a*?b*");
}

TEST(PatternParser, TakesABraceThatStartsNoRepeatAsItself) {
  EXPECT_EQ(reprinted("a{,2}"), R"(a\{,2\})");
  EXPECT_EQ(reprinted("a{01}"), R"(a\{01\})");
  EXPECT_EQ(reprinted("a{2,}b{0}c{1,3}?"), "a{2,}b{0}c{1,3}?");
  EXPECT_EQ(reprinted(R"(\Qab\E*)"), "ab*");
}

TEST(PatternParser, ReadsTheCornersOfClasses) {
  EXPECT_EQ(reprinted("[]a-]"), R"([\]a\-])");
  EXPECT_EQ(reprinted(R"([^\d-z[:^alpha:]\P{^Greek}])"), R"([^\d\-z[:^alpha:]\p{Greek}])");
  EXPECT_EQ(reprinted("[[:]"), R"([\[:])");
}

TEST(PatternParser, NamesWhatItRefusesAndWhere) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> refusals = {{"ab(c", 2, "missing )"},
                                                                                   {"ab)", 2, "closes nothing"},
                                                                                   {"a[b", 1, "missing ]"},
                                                                                   {"a|*", 2, "nothing before"},
                                                                                   {"a*+", 2, "possessive"},
                                                                                   {"a{2}{3}", 4, "follow a repeat"},
                                                                                   {R"((a)\1)", 3, "backreference"},
                                                                                   {"a(?=b)", 1, "look-ahead"},
                                                                                   {"(?<!a)", 0, "look-behind"},
                                                                                   {R"(a\C)", 1, R"(\C)"},
                                                                                   {"a{2,1}", 1, "backwards"},
                                                                                   {"a{1001}", 1, "limit of 1000"},
                                                                                   {"[z-a]", 1, "backwards"},
                                                                                   {R"(\p{Elvish})", 0, "Elvish"},
                                                                                   {"[[:word2:]]", 1, "POSIX"},
                                                                                   {"a\xFF", 1, "UTF-8"},
                                                                                   {"a\\", 1, "backslash"},
                                                                                   {R"(\x{110000})", 0, "10FFFF"},
                                                                                   {"(?x)a", 0, "flag"},
                                                                                   {"(?P<n>a)(?P<n>b)", 8, "twice"},
                                                                                   {"(?i-)a", 0, "flag"}};
  for (const auto& [text, offset, cause] : refusals) {
    const Result<Pattern> pattern = parse_pattern(text);
    ASSERT_FALSE(pattern) << text;
    EXPECT_EQ(pattern.error().offset, offset) << text;
    EXPECT_THAT(pattern.error().message, HasSubstr(cause)) << text;
  }
}

TEST(PatternParser, AcceptsPatternsAtItsLimitsAndRefusesThosePast) {
  const auto nested = [](std::size_t depth) { return std::string(depth, '(') + "a" + std::string(depth, ')'); };
  EXPECT_EQ(reprinted(nested(max_pattern_nesting)), nested(max_pattern_nesting));
  EXPECT_THAT(reprinted(nested(200'000)), HasSubstr("nested past the limit"));
  EXPECT_TRUE(parse_pattern("(a{1000}){1000}"));
  EXPECT_THAT(reprinted("((a{1000}){1000}){1000}"), HasSubstr("written out"));
  EXPECT_THAT(reprinted(std::string(max_pattern_bytes + 1, 'a')), HasSubstr("bytes"));
}

}  // namespace
}  // namespace arden::syntax
