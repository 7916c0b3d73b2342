#include <gmock/gmock.h>

#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"

namespace arden::syntax {
namespace {

TEST(KatParser, BindsStarThenSequenceThenSum) {
  const Term p = action_named("p");
  const Term q = action_named("q");
  EXPECT_EQ(parse_term("p q* + p; q").value(), sum_of({product_of({p, star_of(q)}), product_of({p, q})}));
  const Condition a = test_named("a");
  EXPECT_EQ(parse_condition("!a & a | a").value(), disjunction_of({conjunction_of({negation_of(a), a}), a}));
}

TEST(KatParser, ReadsBackWhatThePrinterWrites) {
  for (const char* text : {"(p q) r <= p (q r)", "(p + q) + 0 = (1 p)**", "[!(a | b) & (c & !!1)] p = [a | (b | c)]"}) {
    EXPECT_EQ(to_text(parse_claim(text).value()), text);
  }
  EXPECT_EQ(to_text(parse_claim("\tp\u00A0q=p ").value()), "p q = p");
}

TEST(KatParser, NamesWhatItRefusesAndWhere) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> refusals = {
      {"p q", 3, "= or <="},          {"p = (q", 4, "missing )"},
      {"p = [a b]", 7, "expected ]"}, {"!a = p", 0, "inside brackets"},
      {"p = 2", 4, "0 and 1"},        {"p = q = r", 6, "the end"},
      {"p + = q", 4, "an action"},    {"p < q", 2, "= or <="}};
  for (const auto& [text, offset, cause] : refusals) {
    const Result<Claim> claim = parse_claim(text);
    ASSERT_FALSE(claim) << text;
    EXPECT_EQ(claim.error().offset, offset) << text;
    EXPECT_THAT(claim.error().message, testing::HasSubstr(cause)) << text;
  }
  EXPECT_EQ(parse_problem("p = p", std::vector<std::string>{"p = 0", "p ="}).error().text, 2);
}

TEST(KatParser, RefusesEveryWayOfNestingTooDeeply) {
  const std::size_t deep = 200'000;
  for (const std::string& text :
       {std::string(deep, '(') + "p", "p" + std::string(deep, '*'), "[" + std::string(deep, '!') + "a]"}) {
    EXPECT_THAT(parse_term(text).error().message, testing::HasSubstr("nested past the limit"));
  }
  EXPECT_TRUE(parse_term(std::string(max_kat_nesting, '(') + "p" + std::string(max_kat_nesting, ')')));
}

}  // namespace
}  // namespace arden::syntax
