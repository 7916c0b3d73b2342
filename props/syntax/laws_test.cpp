// What is printed reads back as it was.
#include "props/support/laws.h"

#include <gtest/gtest.h>

#include "syntax/display.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"
#include "syntax/printable_pattern.h"
#include "syntax/regex/parser.h"
#include "syntax/regex/printer.h"

namespace arden::syntax {
namespace {

TEST(RoundTrips, OfAPatternGiveTheSameTree) {
  props::for_all(1000, [] {
    const std::string text = props::any::pattern();
    const Pattern tree = parse_pattern(text).value();
    EXPECT_TRUE(parse_pattern(to_text(tree)).value() == tree) << to_text(tree);
    const std::string shown = printable_pattern(text);
    EXPECT_EQ(printable(shown), shown);
    EXPECT_TRUE(parse_pattern(shown).value() == tree) << shown;
  });
}

TEST(RoundTrips, OfAKatTermGiveTheSameTree) {
  props::for_all(500, [] {
    const Term tree = parse_term(props::any::kat_term(12)).value();
    EXPECT_TRUE(parse_term(to_text(tree)).value() == tree) << to_text(tree);
  });
}

TEST(Refusals, LieWithinTheText) {
  props::for_all(1000, [] {
    const std::string pattern = props::any::damaged(props::any::pattern());
    if (const auto read = parse_pattern(pattern); !read) EXPECT_LE(read.error().offset, pattern.size());
    const std::string term = props::any::damaged(props::any::kat_term());
    if (const auto read = parse_term(term); !read) EXPECT_LE(read.error().offset, term.size());
  });
}

}  // namespace
}  // namespace arden::syntax
