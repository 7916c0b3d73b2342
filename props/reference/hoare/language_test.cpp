// The parser and the printer of while programs.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "fuzz/kinds/hoare/edits.h"
#include "fuzz/kinds/hoare/generator.h"
#include "props/support/support.h"
#include "syntax/display.h"
#include "syntax/hoare/parser.h"
#include "syntax/hoare/printer.h"

namespace arden::props {
namespace {

std::string refusal_of(const std::string& text) {
  const Result<syntax::Program> program = syntax::parse_program(text);
  if (program) return "accepted";
  const auto [line, column] = syntax::place_of(text, program.error().offset);
  return std::to_string(line) + ":" + std::to_string(column) + " " + program.error().message;
}

std::string times(std::size_t count, const std::string& text) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

TEST(WhileLanguage, StaticErrorsNameTheirPlaceAndCause) {
  const std::pair<const char*, const char*> cases[] = {
      {"{ true }\nx := := 1\n{ true }", "2:6 expected an expression, found \":=\""},
      {"{ true }\nwhile x > 0 skip od\n{ true }", "2:13 expected \"invariant\" or \"do\""},
      {"{ true }\nx := 1 + (f(2))\n{ true }", "2:11 unknown function f"},
      {"{ true }\nx := 1;\n  x[0] := 2\n{ true }", "3:3 x is an integer, but is used here as an array"},
      {"{ a[0] = 1 } x := a + 1 { true }", "1:19 a is an array, but is used here as an integer"},
      {"{ true } x := 1 y := 2 { true }", "1:17 expected \";\""},
      {"x := 1 { true }", "1:1 expected the precondition"},
      {"{ true } x := 1\n\n", "1:16 expected the postcondition"},
      {"{ true }", "1:9 expected the postcondition"},
      {"", "1:1 expected the precondition"},
      {"{ 0 <= i < n } { true }", "1:10 comparisons do not chain"},
      {"{ x == 1 } { true }", "1:5 write = in place of =="},
      {"{ x ≤ 1 } { true }", "1:5 write <= in place of ≤"},
      {"{ x = 2y } { true }", "1:7 a number has only digits"},
      {"{ x + 1 } { true }", "1:3 this is an integer, but is used here as a condition"},
      {"{ true } x := y < 1 { true }", "1:10 x holds an integer or an array"},
      {"{ forall k. k[0] = 1 } { true }", "1:13 k is an integer"},
      {"{ true } if x > 0 then skip od { true }", "1:29 expected \"fi\""},
      {"function f(n) = n { f(1, 2) = 0 } { true }", "1:21 f takes 1 argument, not 2"},
      {"function f(n) = g(n) function g(n) = f(n) { true } { true }", "1:17 g is defined below"},
      {"function f() = 1 function f() = 2 { true } { true }", "1:27 f is defined twice"},
      {"function f(n, n) = 1 { true } { true }", "1:10 f has two parameters named n"},
      {"{ true } x := \xFF { true }", "1:15 this byte is not UTF-8"},
  };
  for (const auto& [text, start] : cases) EXPECT_THAT(refusal_of(text), testing::StartsWith(start)) << text;
}

TEST(WhileLanguage, OperatorsBindAsDocumented) {
  const std::pair<const char*, const char*> cases[] = {
      {"a = 1 -> b = 1 -> c = 1", "a = 1 -> (b = 1 -> c = 1)"},
      {"!a = 1 & b = 1 | c = 1", "((!(a = 1)) & b = 1) | c = 1"},
      {"a - b - c = -a % 3 * 2", "((a - b) - c) = ((-a) % 3) * 2"},
      {"a = 1 & forall k. k = 1 -> a = 2", "a = 1 & (forall k. (k = 1 -> a = 2))"},
      {"a = if b = 1 then 007 else 2 + 3", "a = (if b = 1 then 7 else (2 + 3))"},
  };
  for (const auto& [bare, bracketed] : cases) {
    EXPECT_EQ(syntax::parse_program(std::string("{") + bare + "}{true}").value(),
              syntax::parse_program(std::string("{") + bracketed + "}{true}").value());
  }
}

TEST(WhileLanguage, WhatIsPastALimitIsRefused) {
  constexpr std::size_t many = 100'000;
  EXPECT_THAT(refusal_of("{" + times(many, "(")), testing::HasSubstr("levels of nesting"));
  EXPECT_THAT(refusal_of("{" + times(many, "!")), testing::HasSubstr("levels of nesting"));
  EXPECT_THAT(refusal_of("{true}" + times(many, "if true then ")), testing::HasSubstr("levels of nesting"));
  EXPECT_THAT(refusal_of("{0 = " + times(many, "1 + ")), testing::HasSubstr("operators in one chain"));
  EXPECT_THAT(refusal_of("{0 = " + times(many, "9")), testing::HasSubstr("digits"));
  EXPECT_THAT(refusal_of(times(many, "function f() = 1 ")), testing::HasSubstr("functions"));
  EXPECT_THAT(refusal_of(std::string(syntax::max_program_bytes + 1, ' ')), testing::HasSubstr("longer than"));
  EXPECT_EQ(refusal_of("{0 = " + times(990, "1 + ") + "1}{" + times(190, "(") + "true" + times(190, ")") + "}"),
            "accepted");
}

TEST(WhileLanguage, PrintingThenParsingGivesTheSameTree) {
  for_all(100, [](fuzz::Random& random) {
    const syntax::Program program =
        fuzz::hoare::with_a_slip(fuzz::hoare::right_program(fuzz::Features::all(), random), random);
    EXPECT_EQ(syntax::parse_program(to_text(program)).value(), program) << to_text(program);
  });
}

}  // namespace
}  // namespace arden::props
