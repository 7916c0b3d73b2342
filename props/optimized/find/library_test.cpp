// RegexFinder and RegexSet through the public header.
#include <gmock/gmock.h>
#include <malloc.h>

#include <atomic>
#include <thread>

#include "arden/regex.h"

namespace arden::props {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

RegexFinder finder(std::string_view pattern, Flavor flavor = Flavor::re2) {
  return RegexFinder::compile(pattern, {flavor}).value();
}

std::string copies_of(std::string_view piece, std::size_t count) {
  std::string all;
  while (count-- > 0) all += piece;
  return all;
}

std::size_t count_with_groups(RegexScanner& scanner, std::string_view text) {
  std::size_t count = 0;
  for (scanner.search(text); scanner.next_groups();) ++count;
  return count;
}

TEST(RegexFinder, GivesSpansGroupsAndNames) {
  const RegexFinder pair = finder(R"((?P<key>\w+)=(\d+)?)");
  EXPECT_THAT(pair.group_names(), ElementsAre("", "key", ""));
  EXPECT_EQ(pair.find("; ab=1 c="), (Span{2, 6}));
  EXPECT_EQ(pair.find_groups("; ab=1 c=", 6), (Match{Span{7, 9}, Span{7, 8}, std::nullopt}));
  EXPECT_EQ(pair.find_all("; ab=1 c=").size(), 2U);
  EXPECT_FALSE(pair.has_match("= ="));
}

TEST(RegexFinder, TakesAnyStart) {
  EXPECT_EQ(finder("").find("яя", 1), (Span{2, 2}));
  EXPECT_EQ(finder("").find("ab", 3), std::nullopt);
  EXPECT_EQ(finder("(a)").find_groups("ab", ~std::size_t{0}), std::nullopt);
  EXPECT_EQ(finder(R"(\bb)").find("ab b", 1), (Span{3, 4}));
  EXPECT_EQ(finder("(a*)").find_all({}), (std::vector<Match>{{Span{}, Span{}}}));
}

TEST(RegexFinder, CanAskForTheWholeText) {
  const RegexFinder whole = RegexFinder::compile("(a|ab)", {.whole = true}).value();
  EXPECT_EQ(whole.find_groups("ab"), (Match{Span{0, 2}, Span{0, 2}}));
  EXPECT_FALSE(whole.has_match("abb"));
}

TEST(RegexFinder, DeclinesByNameWhatAutomataWouldGetWrong) {
  const auto why = [](std::string_view pattern, Flavor flavor) {
    const Error error = RegexFinder::compile(pattern, {flavor}).error();
    EXPECT_EQ(error.cause, Error::Cause::unsupported);
    return error.message;
  };
  EXPECT_THAT(why(R"((a)\1)", Flavor::pcre), HasSubstr("backreference"));
  EXPECT_THAT(why("(a*)*b", Flavor::pcre), HasSubstr("a repeat of something that can be empty"));
  EXPECT_THAT(why("(?:(a)|b)+", Flavor::js), HasSubstr("a group in a loop"));
  EXPECT_THAT(why("a|ab", Flavor::posix), HasSubstr("longest"));
  EXPECT_EQ(RegexFinder::compile("(a").error().cause, Error::Cause::invalid);
}

TEST(RegexFinder, KeepsARepeatLazyAtTheEnd) {
  EXPECT_EQ(finder("(a*?)").find_groups("a"), (Match{Span{0, 0}, Span{0, 0}}));
  EXPECT_EQ(finder(R"(x(\d+?))").find_groups("x12"), (Match{Span{0, 2}, Span{1, 2}}));
}

TEST(RegexScanner, GoesOnWithOrWithoutGroups) {
  RegexScanner scanner = finder(R"((\w)\w*)").scanner();
  EXPECT_EQ(scanner.next(), std::nullopt);
  scanner.search("ab cd ef");
  EXPECT_EQ((*scanner.next_groups())[1], (Span{0, 1}));
  EXPECT_EQ(scanner.next(), (Span{3, 5}));
  EXPECT_EQ(scanner.next_groups()->copy(), (Match{Span{6, 8}, Span{6, 7}}));
  EXPECT_EQ(scanner.next(), std::nullopt);
}

// Each of these would take hours if every search read on to the end of the text.
TEST(RegexScanner, ListsInLinearTimeMatchesThatAreSettledLate) {
  const std::string text(1'000'000, 'a');
  for (const std::string_view pattern : {".*x|a", "(.*x)|((a))", "(?:a*b)?a"}) {
    RegexScanner scanner = finder(pattern).scanner();
    EXPECT_EQ(count_with_groups(scanner, text), text.size()) << pattern;
  }
}

TEST(RegexScanner, FindsTheGroupsOfAMatchTooLongForItsStack) {
  const std::string text = copies_of("ab", 5000) + "c";
  EXPECT_EQ(finder("(?:(a)|(b))*c").find_groups(text), (Match{Span{0, 10001}, Span{9998, 9999}, Span{9999, 10000}}));
}

TEST(RegexScanner, KeepsItsHeapOnceWarm) {
  const std::string text = copies_of("one=1, два=22; ", 2000);
  RegexScanner scanner = finder(R"((\w+)=(\d+))", Flavor::rust).scanner();
  count_with_groups(scanner, text);
  const std::size_t before = mallinfo2().uordblks;
  const std::size_t count = count_with_groups(scanner, text);
  EXPECT_EQ(mallinfo2().uordblks, before);
  EXPECT_EQ(count, 4000U);
}

TEST(RegexFinder, IsSharedByThreads) {
  const RegexFinder shared = finder(R"((\d+)-(\d+))");
  const RegexSet set = RegexSet::compile(std::vector<std::string>{"none", "-34", R"(\d )"}).value();
  const std::string text = copies_of("12-345 ", 1000);
  std::atomic<int> right = 0;
  std::vector<std::jthread> threads;
  threads.reserve(4);
  while (threads.size() < 4) {
    threads.emplace_back([&] {
      for (int i = 0; i < 10; ++i) right += shared.find_all(text).size() == 1000 && set.matching(text).size() == 2;
    });
  }
  threads.clear();
  EXPECT_EQ(right, 40);
}

TEST(RegexSet, TakesThousandsOfPatternsAndNamesABadOne) {
  std::vector<std::string> patterns(3000);
  for (std::size_t i = 0; i < patterns.size(); ++i) patterns[i] = R"(\bid)" + std::to_string(i) + R"(/\d+)";
  EXPECT_THAT(RegexSet::compile(patterns)->matching("id2999/1 id7/x xid8/1 ID9/1 id12/0"), ElementsAre(12, 2999));
  patterns[5] = "(";
  EXPECT_EQ(RegexSet::compile(patterns).error().text, 5U);
  EXPECT_THAT(RegexSet::compile({})->matching("a"), ElementsAre());
}

}  // namespace
}  // namespace arden::props
