// The paper's factorial, at the propositional level.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "props/support/support.h"
#include "reference/hoare/symbols.h"
#include "reference/kat/decide.h"
#include "syntax/hoare/parser.h"
#include "syntax/kat/printer.h"
#include "syntax/text_file.h"

namespace arden::props {
namespace {

using reference::hoare::Assertions;

syntax::KatProblem encoded(const std::string& text, Assertions assertions) {
  return problem_of(reference::hoare::abstract(syntax::parse_program(text).value()).triple, assertions);
}

syntax::KatProblem encoded_factorial(Assertions assertions) {
  return encoded(syntax::read_text(source_path("corpus/programs/factorial_annotated.while")).value(), assertions);
}

std::vector<std::string> texts_of(const std::vector<syntax::Claim>& claims) {
  std::vector<std::string> texts;
  texts.reserve(claims.size());
  for (const syntax::Claim& claim : claims) texts.push_back(to_text(claim));
  return texts;
}

bool follows(const syntax::KatProblem& written) {
  const reference::kat::Problem problem = reference::kat::normalize(written).value();
  const bool by_reduction = decide_by_reduction(problem).equal();
  EXPECT_EQ(decide_by_equiv_a(problem).value().equal(), by_reduction);
  return by_reduction;
}

TEST(HoareEncoding, TheFactorialIsThePapers) {
  const syntax::KatProblem kept = encoded_factorial(Assertions::kept);
  EXPECT_EQ(to_text(kept.claim), "[t0] p1 [t1] p2 [t2] ([t3] [t2] p3 [t4] p4)* [!t3] [!t5] = 0");
  EXPECT_EQ(to_text(encoded_factorial(Assertions::erased).claim), "[t0] p1 p2 ([t3] p3 p4)* [!t3] [!t5] = 0");
  EXPECT_THAT(texts_of(kept.assumptions),
              testing::UnorderedElementsAre("[t0] p1 [!t1] = 0", "[t1] p2 [!t2] = 0", "[t2 & t3] p3 [!t4] = 0",
                                            "[t4] p4 [!t2] = 0", "[t2 & !t3] <= [t5]"));
}

TEST(HoareEncoding, TheErasedFactorialNeedsEachAssumption) {
  const syntax::KatProblem whole = encoded_factorial(Assertions::erased);
  EXPECT_TRUE(follows(whole));
  for (std::size_t i = 0; i < whole.assumptions.size(); ++i) {
    syntax::KatProblem fewer = whole;
    fewer.assumptions.erase(fewer.assumptions.begin() + static_cast<std::ptrdiff_t>(i));
    EXPECT_FALSE(follows(fewer)) << to_text(whole.assumptions[i]);
  }
}

TEST(HoareEncoding, KeptAssertionsProveTooMuch) {
  syntax::KatProblem kept = encoded_factorial(Assertions::kept);
  kept.assumptions.erase(kept.assumptions.begin(), kept.assumptions.begin() + 3);
  EXPECT_TRUE(follows(kept));
}

TEST(HoareEncoding, EachPlaceHasItsOwnSymbol) {
  const auto problem = encoded("{true} if x > 0 then x := 0 fi; if x > 0 then x := 0 fi {true}", Assertions::erased);
  EXPECT_EQ(to_text(problem.claim), "[t0] ([t1] p1 + [!t1]) ([t3] p2 + [!t3]) [!t4] = 0");
  EXPECT_THAT(texts_of(problem.assumptions), testing::ElementsAre("[t0 & t1] p1 [!t2] = 0", "[t0 & !t1] <= [t2]",
                                                                  "[t2 & t3] p2 [!t4] = 0", "[t2 & !t3] <= [t4]"));
  EXPECT_TRUE(follows(problem));
}

}  // namespace
}  // namespace arden::props
