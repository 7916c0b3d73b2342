// `if` and `while` in claims: with braces they are statements, and without they are actions that get a warning.
#include <gmock/gmock.h>

#include "syntax/kat/kat_file.h"
#include "syntax/kat/keywords.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"

namespace arden::syntax {
namespace {

TEST(KatStatements, BracesGiveTheUsualTerms) {
  const std::pair<const char*, const char*> terms[] = {
      {"while [b] { p q }", "([b] p q)* [!b]"},
      {"if [!b] { p + q }", "[!b] (p + q) + [b]"},
      {"r if [a | b] {} else if [c] { p } else { q } r", "r ([a | b] + [!(a | b)] ([c] p + [!c] q)) r"},
      {"while [b] p else", "while [b] p else"}};
  for (const auto& [written, meant] : terms) EXPECT_EQ(to_text(parse_term(written).value()), meant);
  for (const char* wrong : {"{ p }", "while b { p }", "if [b] { p } else q", "if [b] { p"}) {
    EXPECT_FALSE(parse_term(wrong)) << wrong;
  }
}

TEST(KatStatements, WhatParsesStillParsesOncePrinted) {
  for (std::string text = "p"; const Result<Term> term = parse_term(text); text = "q while [a|b] {r + " + text + "}") {
    ASSERT_LT(text.size(), 100'000U);
    ASSERT_TRUE(parse_term(to_text(*term)));
  }
}

TEST(KatStatements, ALineGoesOnWhileABraceIsOpen) {
  const KatFile file = parse_kat_file("check while [b] { # {\n\n  p # }\n} = q\ncheck p = p\n").value();
  EXPECT_EQ(to_text(parse_claim(file.checks.at(0).claim).value()), "([b] p)* [!b] = q");
  EXPECT_EQ(file.checks.at(1).line, 5U);
  EXPECT_EQ(parse_kat_file("check if [b] {\n  p +\n} = q").error().offset, 21U);
}

TEST(KatStatements, KeywordsWithoutBracesShowWhatWasMeant) {
  const std::pair<const char*, const char*> claims[] = {
      {"while [b] do p od = q", "([b] p)* [!b] = q"},
      {"q <= if b then p; fi r", "q <= ([b] p + [!b]) r"},
      {"if [a] [b] then p elif [c] then skip else q + r end = q", "[a & b] p + [!(a & b)] ([c] + [!c] (q + r)) = q"},
      {"while ([b]) (p q) r = q", "(([b] p q)* [!b]) r = q"},
      {"repeat p until [b] = do p while [c]", "p (([!b] p)* [b]) = p (([c] p)* [!c])"}};
  for (const auto& [written, meant] : claims) EXPECT_EQ(misread_keywords(written).value().meant, meant);
  for (const char* innocent : {"do od if fi = while then", "if [b] = while [c] + until", "[if] diff = [while] do",
                               "while [b] { do } = if [b] { skip } else { then }"}) {
    EXPECT_FALSE(misread_keywords(innocent)) << innocent;
  }
}

}  // namespace
}  // namespace arden::syntax
