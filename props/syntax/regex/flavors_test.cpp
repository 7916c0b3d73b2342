#include <gmock/gmock.h>

#include <fstream>

#include "props/support/support.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"

namespace arden::syntax {
namespace {

using enum Flavor;

ParsedPattern parsed_in(Flavor flavor, std::string_view text) {
  Result<ParsedPattern> parsed = parse_pattern(text, flavor);
  EXPECT_TRUE(parsed) << name_of(flavor) << ' ' << text << ": " << parsed.error().message;
  return parsed.value_or(ParsedPattern{concatenation_of({})});
}

// A letter for each flavor: y accepted, n accepted as newer, c as changed, o outside Arden, - invalid.
std::string standing_of(std::string_view text) {
  std::string letters;
  for (const Flavor flavor : all_flavors) {
    const Result<ParsedPattern> parsed = parse_pattern(text, flavor);
    if (!parsed) {
      letters += parsed.error().cause == Error::Cause::invalid ? '-' : 'o';
    } else if (parsed->version_notes.empty()) {
      letters += 'y';
    } else {
      letters += parsed->version_notes.back().kind == VersionNote::Kind::newer ? 'n' : 'c';
    }
  }
  return letters;
}

TEST(Flavors, EachHasItsOwnConstructs) {
  // re2, rust, pcre, perl, python, js, java, ruby, posix
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"yyyyyyyyy", "(a|b)*[c-e]{1,2}$"},
      {"yyyyyyyy-", "(?:a)+?"},
      {"--yyyyyy-", R"((a)(?=b)\1)"},
      {"--nyynnn-", "(?<=a)"},
      {"--nn-nnn-", "(?<=a|bc)"},
      {"--nn-nn--", "(?<=ab?)"},
      {"-----n---", "(?<=a*)"},
      {"--ooonoo-", R"((a)(?<=\1))"},
      {"--yyn-yy-", "(?>a)"},
      {"-yyyn-yyy", "a*+"},
      {"y-cny--y-", "a{,2}"},
      {"y-yyy--y-", "a{"},
      {"nnyy-nyy-", "(?<n>a)"},
      {"yyyyy----", "(?P<n>a)"},
      {"---y---y-", "(?<n>a)(?<n>b)"},
      {"yyyy--y--", R"(\x{61})"},
      {"-y-oyyyy-", R"(\u0061)"},
      {"-y-o-y-y-", R"(\u{61})"},
      {"y-yo--yo-", R"(\Qa\E)"},
      {"y-yyy-oy-", R"(\141)"},
      {"yyyy-nyy-", R"(\p{Lu})"},
      {"--yyy-yy-", R"(\Z)"},
      {"--yy--yy-", R"(\G\R)"},
      {"yyyy--yy-", "a(?i)b"},
      {"yyyyyyyyy", "(?i)a"},
      {"-yyyy-yy-", "(?x)a #"},
      {"--yy-----", "(?|(a)|(b))"},
      {"--oo-----", "(*SKIP)"},
      {"--oo-----", "(a)(?1)"},
      {"--ooo--o-", "(a)(?(1)b)"},
      {"--oo---o-", R"(a\K)"},
      {"-------o-", "(?~a)"},
      {"--yy-yyy-", R"(\1(a))"},
      {"------o--", R"((a)\2)"},
      {"--nn-----", "(?[[a]&[b]])"},
      {"-----y---", "[]"},
      {"yy--y-yyo", "[[.a.]]"},
      {"y--y--y-y", R"([\d-z])"},
      {"--------n", "a)"},
  };
  for (const auto& [standing, text] : rows) EXPECT_EQ(standing_of(text), standing) << text;
}

TEST(Flavors, ReadTheirOwnSpellings) {
  const std::vector<std::tuple<Flavor, std::string, std::string>> same = {
      {rust, "(?x) a \\  [b c] # d", "a [bc]"},
      {rust, R"(\p{ gc = uppercase letter }\p{sc!=Grek})", R"(\p{Lu}\P{Greek})"},
      {rust, "a*+", "(?:a*)+"},
      {pcre, "(?x)a (?#b) + ? [ ] # c\nd", "a+?[ ]d"},
      {pcre, "(?xx)[a b](?-x)[a b]", "[ab][a b]"},
      {pcre, R"([\Qa\E-\Q}\E]\o{141}\cA\N{U+62}\N{2})", R"([a-}]a\x01b.{2})"},
      {pcre, R"((a)\10\g{-1}\g1)", R"((a)\x08\1\1)"},
      {pcre, "(?n)(a)(?<b>c)(?P=b)", R"(a(c)\1)"},
      {pcre, R"(\p{Greek})", R"(\p{scx:Grek})"},
      {pcre, "(?i)a(?^)b(*pla:c)", "(?i:a)b(?=c)"},
      {perl, R"([a-\d]\y)", R"([a\-\d]y)"},
      {python, R"((a)\1\01\101[\1]{,})", R"((a)\1\x01A[\x01]{0,})"},
      {python, "[[:a:]]", R"([\[:a:]\])"},
      {js, R"(\ud83d\ude00\k<n>(?<n>a))", R"(😀\1(a))"},
      {java, R"((a)\11\0141)", R"((a)\1\x31a)"},
      {java, "[a-c&&[^b]]", "[[a-c]&&[^b]]"},
      {java, R"(\p{InGreek}[\P{block=BASIC_LATIN}a])", R"([\u0370-\u03FF][\x80-\x{10FFFF}a])"},
      {ruby, "a(?i)b|c", "a(?i:b|c)"},
      {ruby, "a{1,2}+b{2}?", "(?:a{1,2})+(?:b{2})?"},
      {ruby, R"((a)(?<n>b)\k<n>)", R"(a(b)\1)"},
      {posix, R"([\n])", R"([\-\n-n])"},
  };
  for (const auto& [flavor, text, plain] : same) {
    EXPECT_EQ(parsed_in(flavor, text).tree, parsed_in(flavor, plain).tree) << name_of(flavor) << ' ' << text;
  }
  EXPECT_NE(parsed_in(pcre, "(?<=a|bc)").tree, parsed_in(pcre, "(?<=(?:a|bc))").tree);
  EXPECT_NE(parsed_in(pcre, R"(\p{Greek})").tree, parsed_in(pcre, R"(\p{sc=Greek})").tree);
}

TEST(Flavors, HandTheirFlagsToTheLeaves) {
  using enum Assertion::Kind;
  EXPECT_EQ(parsed_in(ruby, "(?m).").tree, Pattern::of(Dot{true}));
  EXPECT_EQ(parsed_in(ruby, "^").tree, Pattern::of(Assertion{line_start}));
  EXPECT_EQ(parsed_in(rust, "(?mR)$").tree, Pattern::of(Assertion{.kind = line_end, .line_ends = LineEnds::crlf}));
  EXPECT_EQ(parsed_in(rust, R"((?-u)\<)").tree,
            Pattern::of(Assertion{.kind = word_start, .repertoire = Repertoire::ascii}));
  EXPECT_EQ(parsed_in(js, R"((?i)\b)").tree, Pattern::of(Assertion{.kind = word_boundary, .fold_case = true}));
  EXPECT_EQ(parsed_in(java, "(?iu)a").tree, Pattern::of(Literal{'a', true, Repertoire::unicode}));
  EXPECT_EQ(parsed_in(python, "(?ai)a").tree, Pattern::of(Literal{'a', true, Repertoire::ascii}));
  EXPECT_EQ(parsed_in(posix, "(?m).").tree, Pattern::of(Dot{.multiline = true}));
}

TEST(Flavors, NumberGroupsThroughBranchResetsAndSharedNames) {
  const ParsedPattern parsed = parsed_in(perl, R"((?|(a)(?<n>b)|(c))(?<n>d)\k<n>)");
  EXPECT_EQ(parsed.group_count, 3U);
  const std::vector<Pattern> parts = children_of(parsed.tree);
  EXPECT_EQ(children_of(parts[0].as<BranchReset>()->body)[1].as<Capture>()->number, 1U);
  EXPECT_EQ(parts[1].as<Capture>()->number, 3U);
  EXPECT_THAT(parts[2].as<Backreference>()->groups, testing::ElementsAre(2, 3));
}

TEST(Flavors, RefuseByNameAndPlace) {
  const std::vector<std::tuple<Flavor, std::string, std::size_t, std::string>> refusals = {
      {js, "a(?>b)", 1, "an atomic group, (?>...), is not valid in flavor js"},
      {pcre, "ab(*SKIP)", 2, "a verb such as (*SKIP) is not supported"},
      {pcre, R"((a)\k<b>)", 3, "no group is named \"b\""},
      {python, R"((a\1))", 2, "has not closed"},
      {python, "a(?<=b|cd)", 1, "varying length"},
      {perl, "(?<=a{256})", 0, "255"},
      {rust, "(?-u)a.", 6, "invalid UTF-8"},
      {js, R"(\p{Greek})", 0, "sc=Greek"},
      {java, R"(a\p{javaMirrored})", 1, "\"javaMirrored\" is not supported"},
      {ruby, R"((?<n>a)\1)", 7, "by number"},
      {posix, "a*?", 2, "lazy"},
      {posix, "a{32768}", 1, "32767"},
  };
  for (const auto& [flavor, text, offset, cause] : refusals) {
    const Result<ParsedPattern> parsed = parse_pattern(text, flavor);
    ASSERT_FALSE(parsed) << text;
    EXPECT_EQ(parsed.error().offset, offset) << text;
    EXPECT_THAT(parsed.error().message, testing::HasSubstr(cause)) << text;
  }
}

TEST(Flavors, BoundEveryKindOfNesting) {
  const std::vector<std::tuple<Flavor, std::string, std::string>> towers = {
      {rust, "", "["},    {rust, "[a", "&&a--a"}, {ruby, "a", "{1}"},           {ruby, "", "(?i)"},
      {pcre, "(?[", "!"}, {pcre, "(?[", "("},     {pcre, "(?[\\a", "+\\a-\\a"}, {js, "", "(?<="},
  };
  for (auto [flavor, text, storey] : towers) {
    for (int i = 0; i < 50'000; ++i) text += storey;
    const Result<ParsedPattern> parsed = parse_pattern(text, flavor);
    ASSERT_FALSE(parsed) << storey;
    EXPECT_THAT(parsed.error().message, testing::HasSubstr("nested past the limit")) << storey;
  }
}

TEST(Flavors, PcreReadsThePatternsThatPeopleWrote) {
  const auto path = props::public_data("regexlib/regexlib-clean.re");
  if (!path) GTEST_SKIP() << "no public data";
  std::ifstream file(*path);
  std::size_t lines = 0;
  std::size_t accepted = 0;
  for (std::string line; std::getline(file, line); ++lines) {
    const Result<ParsedPattern> parsed = parse_pattern(line, pcre);
    if (!parsed) continue;
    ++accepted;
    EXPECT_TRUE(print_pattern(parsed->tree, pcre)) << line;
  }
  EXPECT_GT(accepted * 100, lines * 98);
}

}  // namespace
}  // namespace arden::syntax
