#include "optimized/rewrites/decide.h"

#include <gmock/gmock.h>

#include "diagnosis/rewrites/verdict.h"
#include "fuzz/kinds/rewrites/domain.h"
#include "fuzz/kinds/rewrites/generate.h"
#include "fuzz/kinds/rewrites/pairs.h"
#include "fuzz/kinds/rewrites/variants.h"
#include "props/support/support.h"
#include "syntax/regex/printer.h"

namespace arden::props {
namespace {

using syntax::Sameness;
using testing::HasSubstr;
using Outcome = diagnosis::RewriteVerdict::Outcome;

diagnosis::RewriteVerdict verdict_on(std::string_view left, std::string_view right, Flavor flavor, Sameness as,
                                     const diagnosis::RewriteEffort& effort = {}) {
  return diagnosis::judge_rewrite(diagnosis::parse_claim(left, right, flavor, as).value(), effort);
}

class EachFlavor : public testing::TestWithParam<Flavor> {};

// A named class takes the reference a pass over all of Unicode, so those are left to members_test.cpp.
TEST_P(EachFlavor, BothMethodsAgreeWithThePlainProcedureAndWithShortInputs) {
  using enum fuzz::Feature;
  const fuzz::Allowed allowed(fuzz::equiv_features.without({perl_class, posix_class, unicode_class, fold_case}),
                              GetParam());
  std::array<int, 2> verdicts{};
  for_all(60, [&](fuzz::Random& random) {
    for (const syntax::Case& question : fuzz::rewriting::generate_pairs(allowed, random)) {
      SCOPED_TRACE(to_json(question));
      const syntax::Answer truth = fuzz::rewriting::rule_on_pair(question, reference::quick_budget);
      ASSERT_NE(truth.status, syntax::Answer::Status::broken) << truth.reason;
      for (const rewrites::Method method : {rewrites::Method::by_parts, rewrites::Method::whole}) {
        const auto verdict = verdict_on(question.left, question.right, question.flavor, question.as,
                                        {.limits = {.steps = 3'000'000}, .short_inputs = 0, .method = method});
        ASSERT_NE(verdict.outcome, Outcome::contradiction) << verdict.reason;
        if (!truth.decided() || verdict.outcome == Outcome::undecided) continue;
        ASSERT_EQ(verdict.outcome == Outcome::same, truth.says_yes());
        ++verdicts[truth.says_yes() ? 1 : 0];
      }
    }
  });
  EXPECT_THAT(verdicts, testing::Each(testing::Gt(60)));
}

INSTANTIATE_TEST_SUITE_P(Rewrites, EachFlavor, testing::ValuesIn(all_flavors),
                         [](const auto& flavor) { return std::string(name_of(flavor.param)); });

TEST(Rewrites, CopiesBySoundLawsAreProvedEqual) {
  int proved = 0;
  for_all(400, [&](fuzz::Random& random) {
    const Flavor flavor = random.pick({Flavor::perl, Flavor::pcre, Flavor::js, Flavor::python, Flavor::ruby});
    const std::string pattern = fuzz::rewriting::fresh_pattern({fuzz::equiv_features, flavor}, random);
    const auto tree = diagnosis::parse_claim(pattern, pattern, flavor, Sameness::groups)->left;
    const std::string copy = syntax::print_pattern(fuzz::rewriting::lawful_copy(tree, 3, random), flavor).value_or("(");
    if (!diagnosis::parse_claim(pattern, copy, flavor, Sameness::groups)) return;
    const auto verdict = verdict_on(pattern, copy, flavor, Sameness::groups, diagnosis::effort_within(3'000'000));
    EXPECT_FALSE(verdict.difference) << name_of(flavor) << ' ' << pattern << ' ' << copy;
    proved += verdict.outcome == Outcome::same && copy != pattern ? 1 : 0;
  });
  EXPECT_GT(proved, 200);
}

TEST(Rewrites, LongCountsAreProvedPartByPartAndRefutedDeepDown) {
  const std::string opening = "Mozilla.{1,200}Mobile.{0,200}(App).{1,100}";
  const diagnosis::RewriteEffort brief{.limits = {.steps = 20'000'000}};
  EXPECT_EQ(verdict_on(opening + "(?:ab|ac)", opening + "a[bc]", Flavor::js, Sameness::groups, brief).outcome,
            Outcome::same);
  const auto found = verdict_on(opening + "x{1,70}y", opening + "x{1,71}y", Flavor::js, Sameness::groups).difference;
  ASSERT_TRUE(found);
  EXPECT_THAT(found->input, HasSubstr(std::string(71, 'x')));
}

TEST(Rewrites, EachLimitIsNamed) {
  const auto reason_under = [](const rewrites::Limits& limits) {
    const auto verdict =
        verdict_on("[ab]*a[ab]{24}c", "[ab]*?a[ab]{24}c(?!d{30})", Flavor::pcre, Sameness::search, {limits});
    EXPECT_EQ(verdict.outcome, Outcome::undecided);
    return verdict.reason;
  };
  EXPECT_THAT(reason_under({.steps = 1000}), HasSubstr("the limit of 1000 steps"));
  EXPECT_THAT(reason_under({.states = 10}), HasSubstr("the limit of 10 states"));
  EXPECT_THAT(reason_under({.time = std::chrono::milliseconds(0)}), HasSubstr("the limit of 0 ms"));
}

TEST(Rewrites, ABackreferenceIsRefutedOrLeftOpen) {
  EXPECT_TRUE(verdict_on(R"(<(\w+)>text</\1>)", R"(<(\w+)>text</\w+>)", Flavor::pcre, Sameness::search).difference);
  EXPECT_TRUE(verdict_on(R"((?i)(a)\1)", R"((?i)(a)(?-i)\1)", Flavor::pcre, Sameness::search).difference);
  EXPECT_TRUE(verdict_on(R"(^(a{1,40})b\1$)", R"(^(a{1,41})b\1$)", Flavor::pcre, Sameness::search).difference);
  const auto open =
      verdict_on(R"((a+)\1)", R"((aa*)\1)", Flavor::pcre, Sameness::groups, diagnosis::effort_within(1000));
  EXPECT_EQ(open.outcome, Outcome::undecided);
  EXPECT_THAT(open.tried, HasSubstr("no input of up to"));
}

TEST(Rewrites, AWrongWitnessIsRejected) {
  const syntax::Case question{
      .kind = fuzz::kinds::equiv, .flavor = Flavor::js, .left = "^a", .right = "^a|(?<=b)a", .as = Sameness::spans};
  const auto check = [&](const char* word, std::size_t start) {
    const syntax::Answer no{.status = syntax::Answer::Status::no, .word = word, .start = start};
    return fuzz::equiv_domain().examine(question, no, reference::quick_budget);
  };
  EXPECT_TRUE(check("aba", 1).is_valid());
  EXPECT_TRUE(check("aba", 0).is_invalid());
  EXPECT_TRUE(check("aba", 4).is_invalid());
}

}  // namespace
}  // namespace arden::props
