// The matcher through its public header.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <atomic>
#include <thread>

#include "arden/regex.h"
#include "syntax/regex/class_names.h"

namespace arden::props {
namespace {

bool whole(std::string_view pattern, std::string_view text) { return Regex::compile(pattern).value().matches(text); }

bool finds(std::string_view pattern, std::string_view text) {
  return Regex::compile(pattern, {.search = true}).value().matches(text);
}

std::string times(std::size_t count, std::string_view text) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

TEST(RegexLibrary, FoldsCaseBeforeEveryNegation) {
  EXPECT_TRUE(whole(R"((?i)\w\w)", "\u212A\u017F"));
  EXPECT_FALSE(whole(R"((?i)\W)", "\u212A"));
  EXPECT_FALSE(whole("(?i)[^k]", "\u212A"));
  EXPECT_TRUE(whole("(?i)σσσ", "Σσς"));
  EXPECT_FALSE(whole("(?i)ß", "ss"));
}

TEST(RegexLibrary, KnowsEveryUnicodeClassThatTheParserDoes) {
  for (const std::string_view name : syntax::class_names(syntax::NamedClass::Family::unicode)) {
    const bool is_empty = pattern_subset(fmt::format("\\p{{{}}}", name), "").value().holds;
    EXPECT_EQ(is_empty, name == "Cs") << name;
  }
  EXPECT_FALSE(whole(R"(\p{C})", "\u0378"));
}

TEST(RegexLibrary, TakesEachStrayByteAsOneCharacterThatMatchesNothing) {
  for (const std::string_view bytes : {"\xFF", "\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"}) {
    EXPECT_FALSE(finds("(?s).", bytes));
    EXPECT_TRUE(finds("é", std::string(bytes) + "é"));
  }
  EXPECT_FALSE(finds(R"(\B)", "a€a"));
  EXPECT_TRUE(finds(R"(\B)",
                    "a\xE2\x82"
                    "a"));
  EXPECT_FALSE(finds(R"(\B)",
                     "a\xE2"
                     "a"));
}

TEST(RegexLibrary, StreamsOutliveTheirPatternAndMayBeCutInsideACharacter) {
  RegexStream stream = Regex::compile("a€+").value().stream();
  stream.feed("a\xE2");
  EXPECT_FALSE(stream.matches());
  stream.feed("\x82\xAC");
  EXPECT_TRUE(stream.matches());
  EXPECT_FALSE(stream.settled());
  stream.feed("b");
  EXPECT_TRUE(stream.settled());
  EXPECT_FALSE(stream.matches());
}

TEST(RegexLibrary, TakesEachLineAsAText) {
  const auto lines = [](std::string_view pattern, bool search, std::string_view text) {
    std::vector<std::string> found;
    Regex::compile(pattern, {.search = search, .prepare = true})
        ->for_each_matching_line(text, [&](std::string_view line) { found.emplace_back(line); });
    return found;
  };
  EXPECT_THAT(lines("^b|c$", true, "ab\nba\nac\r\nc"), testing::ElementsAre("ba", "c"));
  EXPECT_THAT(lines("a*", false, "a\n\nab\n"), testing::ElementsAre("a", ""));
  EXPECT_THAT(lines("a\nb", true, "a\nb\n"), testing::IsEmpty());
  EXPECT_THAT(lines("", true, ""), testing::IsEmpty());
}

TEST(RegexLibrary, ServesManyThreadsWhileItWarmsUp) {
  for (const std::string_view pattern : {R"(\d+-\d+@)", "1[-0-9]{16}@"}) {
    const Regex shared = Regex::compile(pattern, {.search = true}).value();
    std::atomic<int> wrong = 0;
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
      thread = std::jthread([&] {
        for (int i = 0; i < 20'000; ++i) {
          if (shared.matches(fmt::format("x1{:08}-{:07}{}@", i * 977, i, i % 2 == 0 ? "" : "x")) != (i % 2 == 0))
            ++wrong;
        }
      });
    }
    threads.clear();
    EXPECT_EQ(wrong, 0) << pattern;
  }
}

TEST(RegexLibrary, TakesLargePatterns) {
  EXPECT_TRUE(whole(R"(\pL{1000})", times(1000, "ж")));
  EXPECT_FALSE(whole(R"(\pL{1000})", times(999, "ж")));
  EXPECT_TRUE(whole("(a{1000}){1000}", std::string(1'000'000, 'a')));
  EXPECT_FALSE(whole(times(990, "(") + std::string(100'000, 'a') + times(990, ")b"), "ab"));
  EXPECT_TRUE(whole(times(990, "(b") + times(990, ")*"), "bbb"));
}

TEST(RegexLibrary, RefusesWhatWouldTakeTooLongToCompile) {
  std::string many_classes;
  for (int i = 0; i < 20'000; ++i) many_classes += fmt::format("[^\\x{{{:X}}}]", 0x10000 + 2 * i);
  for (const std::string& pattern :
       {many_classes, times(20'000, R"([\pLa])"), times(990, "(") + times(50'000, "ab|") + "ab" + times(990, ")|bc")}) {
    const Result<Regex> compiled = Regex::compile(pattern);
    ASSERT_FALSE(compiled);
    EXPECT_EQ(compiled.error().cause, Error::Cause::exhausted);
  }
}

TEST(RegexComparison, GivesAShortestWitnessAndItsSide) {
  const PatternComparison unequal = patterns_equivalent("a{2,9}|b{4}", "a{2,}|b{4}|ç{3}").value();
  EXPECT_FALSE(unequal.holds);
  EXPECT_EQ(unequal.witness, "ççç");
  EXPECT_EQ(unequal.accepted_by, Side::right);
  EXPECT_EQ(pattern_subset("a{2,}", "a{2,9}").value().witness, std::string(10, 'a'));
  EXPECT_TRUE(pattern_subset("a{2,9}", "a{2,}").value().holds);
  EXPECT_TRUE(patterns_equivalent(R"(\w+\b.)", R"(\w+[^\w\n])").value().holds);
}

TEST(RegexComparison, NeedsNoWholeDfa) {
  EXPECT_TRUE(pattern_subset("[ab]*a[ab]{40}", "[abc]*a[abc]{40}").value().holds);
  EXPECT_TRUE(patterns_equivalent("[ab]*a[ab]{40}", "(a*b*)*a(a|b){20}[ab]{20}").value().holds);
}

TEST(RegexComparison, ReportsLimitsAndTheSideAtFault) {
  EXPECT_EQ(patterns_equivalent("a{500}", "(aa){250}", {.max_steps = 100}).error().cause, Error::Cause::exhausted);
  EXPECT_EQ(patterns_equivalent("a", "(").error().text, 1);
}

}  // namespace
}  // namespace arden::props
