#include "syntax/regex/printer.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

#include "props/support/laws.h"
#include "props/syntax/regex/soup.h"
#include "syntax/regex/parser.h"

namespace arden::syntax {
namespace {

std::string rewritten(Flavor from, std::string_view text, Flavor to, const Chooser& chooser = nullptr) {
  const Result<std::string> printed = print_pattern(parse_pattern(text, from).value().tree, to, chooser);
  return printed ? *printed : "error: " + printed.error().message;
}

TEST(PatternPrinter, WritesEveryTreeInTheFlavorThatItCameFrom) {
  std::map<Flavor, int> printed;
  props::for_all(3000, [&] {
    const std::string text = props::pattern_soup(props::any::below);
    for (const Flavor flavor : all_flavors) {
      const Result<ParsedPattern> parsed = parse_pattern(text, flavor);
      if (!parsed) continue;
      for (const Chooser& chooser : {Chooser(), Chooser(props::any::below)}) {
        const Result<std::string> again = print_pattern(parsed->tree, flavor, chooser);
        ASSERT_TRUE(again) << name_of(flavor) << ' ' << text << ": " << again.error().message;
        EXPECT_EQ(parse_pattern(*again, flavor).value().tree, parsed->tree) << *again;
      }
      ++printed[flavor];
    }
  });
  for (const Flavor flavor : all_flavors) EXPECT_GT(printed[flavor], 300) << name_of(flavor);
}

TEST(PatternPrinter, WritesATreeInAnotherFlavor) {
  using enum Flavor;
  EXPECT_EQ(rewritten(pcre, R"((?<n>\x{200B})\k<n>(?s).)", python), R"((?s)(\u200B)\1.)");
  EXPECT_EQ(rewritten(pcre, "(?s).a{2}?", ruby), "(?m).a{2,2}?");
  EXPECT_EQ(rewritten(re2, R"(\p{Greek}[[:lower:]])", java), R"(\p{IsGreek}\p{Lower})");
  EXPECT_EQ(rewritten(java, "[a-z&&[^b]]", pcre), "(?[[a-z]&[^b]])");
  EXPECT_EQ(rewritten(perl, R"((?<n>a)(?<n>b)\k<n>)", pcre), R"((?J)(?P<g1>a)(?P<g1>b)\k<g1>)");
  EXPECT_EQ(rewritten(pcre, R"((a)\g{1}0)", js), R"((a)\1\x30)");
}

TEST(PatternPrinter, NamesAGroupOtherwiseWhereRubyWouldReadAByte) {
  std::string groups;
  for (int i = 0; i < 220; ++i) groups += "(a)";
  EXPECT_EQ(rewritten(Flavor::pcre, groups + "\\220", Flavor::ruby), groups + "\\k<220>");
  EXPECT_FALSE(parse_pattern(groups + "\\220", Flavor::ruby));
  EXPECT_TRUE(parse_pattern(groups + "\\177\\219", Flavor::ruby));
}

TEST(PatternPrinter, SaysWhatAFlavorLacks) {
  const std::vector<std::tuple<std::string, Flavor, std::string>> lacks = {
      {"(?=a)", Flavor::re2, "look-ahead"},       {R"((a)\1)", Flavor::rust, "a backreference"},
      {"a*+", Flavor::js, "a possessive repeat"}, {"(?:ab)*", Flavor::posix, "does not capture"},
      {R"(\pL)", Flavor::python, "the class L"},  {R"(\A)", Flavor::js, R"(\A)"},
      {"^", Flavor::ruby, "an assertion"},        {"(?<=a|bc)", Flavor::python, "varying length"},
      {"a{2000}", Flavor::re2, "limit of 1000"},  {"[a\\]]", Flavor::posix, "cannot be written"},
  };
  for (const auto& [text, flavor, name] : lacks) {
    EXPECT_THAT(rewritten(Flavor::pcre, text, flavor),
                testing::AllOf(testing::StartsWith("error: "), testing::HasSubstr(name)));
  }
  EXPECT_THROW(to_text(Pattern::of(LineBreak{})), std::invalid_argument);
}

TEST(PatternPrinter, LetsAChooserReachEverySpelling) {
  std::mt19937 random(1);
  std::set<std::string> texts;
  for (int i = 0; i < 3000; ++i) {
    texts.insert(rewritten(Flavor::pcre, R"(\t)", Flavor::pcre, [&](std::size_t count) { return random() % count; }));
  }
  EXPECT_THAT(texts, testing::IsSupersetOf({"\\t", "\t", "\\x09", "\\x{9}", "\\011", "\\o{11}", "\\cI", "\\N{U+9}",
                                            "\\Q\t\\E", "(?:\\t)", "(?x)\\t"}));
  EXPECT_EQ(rewritten(Flavor::pcre, R"((?i)(a)\1\t)", Flavor::pcre, [](std::size_t) { return 0; }), R"((?i)(a)\1\t)");
}

}  // namespace
}  // namespace arden::syntax
