// Every forced choice of the search for spans, and of sets, gives what the reference does.
#include <gtest/gtest.h>

#include <cstdlib>
#include <map>

#include "optimized/regex/find/scanner.h"
#include "optimized/regex/set/set_scanner.h"
#include "props/optimized/find/random_search.h"
#include "reference/matching/oracle.h"
#include "syntax/regex/parser.h"

namespace arden::props {
namespace {

namespace fast = regex::find;

// ARDEN_FIND_ROUNDS=100 makes a longer hunt of these tests.
unsigned seeds(unsigned usual) {
  const char* const rounds = std::getenv("ARDEN_FIND_ROUNDS");
  return usual * (rounds != nullptr ? std::stoi(rounds) : 1);
}

std::vector<fast::NamedTuning> all_tunings() {
  std::vector<fast::NamedTuning> tunings = fast::forced_tunings();
  tunings.push_back({"automatic", "", {}, true});
  return tunings;
}

std::optional<std::vector<Match>> reference_matches(const std::string& pattern, Flavor flavor, const std::string& text,
                                                    reference::matching::Search search) {
  try {
    return reference::matching::Oracle(syntax::parse_pattern(pattern, flavor)->tree, flavor,
                                       reference::matching::Method::memoised)
        .find(text, search);
  } catch (const reference::OutOfBudget&) {
    return std::nullopt;
  }
}

std::string shown(const std::vector<Match>& matches, bool with_groups = true) {
  std::string text;
  for (const Match& match : matches) {
    for (const std::optional<Span>& span : std::span(match).first(with_groups ? match.size() : 1)) {
      text += span ? std::to_string(span->start) + "-" + std::to_string(span->end) + " " : "none ";
    }
    text += "; ";
  }
  return text;
}

struct Search {
  std::vector<std::uint8_t> text;  // In a block of its own, where a sanitizer sees a read past either end.
  std::size_t start;
  std::vector<Match> expected;
};

void check(fast::Scanner& scanner, const Search& search) {
  const auto& [text, start, expected] = search;
  std::vector<Match> spans;
  scanner.start(text, start);
  for (std::span<const Span> batch; !(batch = scanner.fill(false)).empty();) {
    for (const Span span : batch) spans.push_back({span});
  }
  ASSERT_EQ(shown(spans), shown(expected, false));
  ASSERT_EQ(shown(scanner.matches(text, start, false)), shown(expected));
  ASSERT_EQ(shown(scanner.matches(text, start, true)),
            shown({expected.begin(), expected.begin() + (expected.empty() ? 0 : 1)}));
  if (start == 0) ASSERT_EQ(scanner.has_match(text), !expected.empty());
}

void check_flavor(Flavor flavor, unsigned seed_count, std::map<std::string, int>& matched) {
  const std::vector<fast::NamedTuning> tunings = all_tunings();
  for (unsigned seed = 0; seed < seed_count; ++seed) {
    RandomSearch random(16 * seed + static_cast<unsigned>(flavor), flavor);
    const std::string pattern = random.pattern();
    const auto program = fast::Program::compile(pattern, flavor);
    ASSERT_TRUE(program || (flavor != Flavor::re2 && flavor != Flavor::rust)) << pattern;
    if (!program) continue;
    std::vector<Search> searches;
    for (int i = 0; i < 6; ++i) {
      const std::string text = random.text();
      const std::size_t start =
          i % 3 == 2 ? fast::character_start(regex::bytes_of(text), random.below(text.size() + 1)) : 0;
      if (const auto expected = reference_matches(pattern, flavor, text, {start, true}))
        searches.push_back({{text.begin(), text.end()}, start, *expected});
    }
    for (const fast::NamedTuning& named : tunings) {
      fast::Scanner scanner(**program, named.tuning);
      if ((!named.bears_on_sets && seed % 2 != named.name.size() % 2) || !scanner.applies()) continue;
      for (const Search& search : searches) {
        matched[named.name] += search.expected.empty() ? 0 : 1;
        ASSERT_NO_FATAL_FAILURE(check(scanner, search))
            << named.name << ", " << name_of(flavor) << " " << testing::PrintToString(pattern) << " from "
            << search.start << " in " << testing::PrintToString(std::string(search.text.begin(), search.text.end()));
      }
    }
  }
}

TEST(FindAgreement, EveryChoiceGivesTheMatchesOfTheReference) {
  std::map<std::string, int> matched;
  for (const Flavor flavor : {Flavor::re2, Flavor::rust})
    ASSERT_NO_FATAL_FAILURE(check_flavor(flavor, seeds(400), matched));
  for (const fast::NamedTuning& named : all_tunings()) EXPECT_GT(matched[named.name], 30) << named.name;
}

TEST(FindAgreement, WhatIsTakenOfOtherFlavorsMeansTheSame) {
  for (const Flavor flavor : {Flavor::pcre, Flavor::perl, Flavor::python, Flavor::js, Flavor::java, Flavor::ruby}) {
    std::map<std::string, int> matched;
    ASSERT_NO_FATAL_FAILURE(check_flavor(flavor, seeds(60), matched));
    EXPECT_GT(matched["automatic"], 30) << name_of(flavor);
  }
}

// The reference is too slow for texts that are long enough for the search to plan and to change its pace. The plainest
// way stands in for it, which the tests above compare with it.
TEST(FindAgreement, LongTextsGiveWhatThePlainestWayDoes) {
  const fast::Tuning plainest{
      .strategy = "dfa", .finder = "none", .groups = fast::GroupsBy::threads, .pace = fast::Pace::stepping};
  std::size_t matched = 0;
  for (unsigned seed = 0; seed < seeds(60); ++seed) {
    const Flavor flavor = seed % 2 == 0 ? Flavor::re2 : Flavor::rust;
    RandomSearch random(seed, flavor);
    const std::string pattern = random.pattern();
    const auto program = fast::Program::compile(pattern, flavor).value();
    fast::Scanner plain(*program, plainest);
    fast::Scanner automatic(*program, {.cache_bytes = seed % 3 == 0 ? 2000 : RegexOptions{}.cache_bytes});
    for (const std::size_t bytes : {5'000, 100, 20'000, 10}) {
      std::string text;
      while (text.size() < bytes) text += random.text();
      const Search search{{text.begin(), text.end()}, 0, plain.matches(regex::bytes_of(text), 0, false)};
      matched += search.expected.empty() ? 0 : 1;
      ASSERT_NO_FATAL_FAILURE(check(automatic, search)) << seed << " " << testing::PrintToString(pattern);
    }
  }
  EXPECT_GT(matched, 100U);
}

TEST(FindAgreement, ASetListsThePatternsThatMatch) {
  for (unsigned seed = 0; seed < seeds(60); ++seed) {
    const Flavor flavor = seed % 2 == 0 ? Flavor::re2 : Flavor::rust;
    RandomSearch random(seed, flavor);
    std::vector<std::string> patterns(random.below(20));
    std::ranges::generate(patterns, [&] { return (random.below(6) == 0 ? "^[^,]{0,5}" : "") + random.pattern(); });
    std::map<std::string, std::vector<std::size_t>> expected;
    for (int i = 0; i < 6; ++i) {
      const std::string text = random.text();
      std::vector<std::size_t>& numbers = expected[text] = {};
      for (std::size_t number = 0; number < patterns.size(); ++number) {
        if (!reference_matches(patterns[number], flavor, text, {}).value().empty()) numbers.push_back(number);
      }
    }
    for (const fast::NamedTuning& named : all_tunings()) {
      if (!named.bears_on_sets) continue;
      const auto set = fast::PatternSet::compile(patterns, flavor, named.tuning).value();
      fast::SetScanner scanner(*set);
      std::vector<std::size_t> found;
      for (const auto& [text, numbers] : expected) {
        scanner.matching(regex::bytes_of(text), found);
        ASSERT_EQ(found, numbers) << named.name << testing::PrintToString(patterns) << testing::PrintToString(text);
      }
    }
  }
}

}  // namespace
}  // namespace arden::props
