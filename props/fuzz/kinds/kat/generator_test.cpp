// The generators' tables are right, and their cases are as varied as they are meant to be.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "fuzz/kinds/kat/assumptions.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/kat/families.h"
#include "fuzz/kinds/kat/laws.h"
#include "fuzz/kinds/kat/problems.h"
#include "fuzz/kinds/kat/uniform.h"
#include "fuzz/kinds/table.h"
#include "props/support/support.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"

namespace arden::fuzz::kat {
namespace {

void expect_true_problem(const Expr& problem) {
  const Case question = case_of(problem);
  const Answer answer = kat_domain().ask_reference(question, reference::patient_budget);
  EXPECT_TRUE(answer.says_yes()) << to_json(question) << to_json(answer);
}

TEST(KatTables, EveryLawHolds) {
  for (const Law& law : all_laws()) expect_true_problem(wrap(Op::problem, law.schema));
}

TEST(KatTables, EverySpellingOfAnAssumptionImpliesEveryConsequence) {
  for (const AssumptionForm& form : assumption_forms()) {
    for (const Expr& consequence : form.consequences) {
      EXPECT_FALSE(
          kat_domain().ask_reference(case_of(wrap(Op::problem, consequence)), reference::quick_budget).says_yes())
          << case_of(wrap(Op::problem, consequence)).claim << " needs no assumption";
      for (std::vector<Expr> claims : form.spellings) {
        claims.insert(claims.begin(), consequence);
        expect_true_problem(join(Op::problem, claims));
      }
    }
  }
}

TEST(KatTables, EveryFamilyHoldsWhenSmallAndParsesWhenLarge) {
  Random random(Seed{1});
  for (const Family& family : families()) {
    for (const std::size_t number : {1, 2, 2, 3, 3, 3, 4, 4, 5}) expect_true_problem(family.make(number, random));
    const Case largest = case_of(family.make(family.most, random));
    EXPECT_TRUE(syntax::parse_problem(largest.claim, largest.assume)) << family.name;
  }
}

TEST(KatGenerator, BenchmarkProblemsHold) {
  props::for_all(50, [](Random& random) {
    const syntax::Claim pair = random_equal_pair({.size = 10, .actions = 3, .tests = 3}, random);
    EXPECT_NE(pair.left, pair.right);
    expect_true_problem(expr_of({pair}));
    expect_true_problem(expr_of(random_hoare_problem({.size = 6, .actions = 6, .tests = 4}, random)));
  });
}

TEST(KatGenerator, PrintThenParseGivesTheSameTree) {
  props::for_all(300, [](Random& random) {
    const Expr problem = near_miss(true_problem(Features::all(), random), Features::all(), random);
    const Case question = case_of(problem);
    EXPECT_EQ(problem_from(question.claim, question.assume), problem) << to_json(question);
  });
}

TEST(KatGenerator, SharesAreAsIntended) {
  Random random(Seed{2});
  std::map<Answer::Status, double> answers;
  std::map<Feature, double> features;
  double cases = 0;
  int long_witnesses = 0;
  while (cases < 2000) {
    for (const Case& question : kat_domain().generate(kinds::kat, Features::all(), random)) {
      ++cases;
      const Answer answer = kat_domain().ask_reference(question, reference::quick_budget);
      ++answers[answer.status];
      if (answer.guarded_string && answer.guarded_string->actions.size() > 32) ++long_witnesses;
      for (const Feature feature : kat_domain().features_of(question).list()) ++features[feature];
    }
  }
  const double decided = answers[Answer::Status::yes] + answers[Answer::Status::no];
  EXPECT_NEAR(answers[Answer::Status::yes] / decided, 0.5, 0.08);
  EXPECT_GT(decided / cases, 0.7);
  EXPECT_GE(long_witnesses, 5);
  EXPECT_LT(answers[Answer::Status::error] / cases, 0.01);
  EXPECT_EQ(answers[Answer::Status::broken], 0);
  EXPECT_NEAR(features[Feature::kat_many_tests] / cases, 0.2, 0.05);
  for (const Feature feature : spec_of(kinds::kat).features.list())
    EXPECT_GT(features[feature] / cases, 0.04) << name_of(feature);
}

TEST(KatGenerator, KeepsToTheAllowedFeatures) {
  props::for_all(200, [](Random& random) {
    Features allowed;
    for (const Feature feature : spec_of(kinds::kat).features.list()) {
      if (random.one_in(2)) allowed.add(feature);
    }
    std::vector<Case> cases = kat_domain().generate(kinds::kat, allowed, random);
    cases.push_back(kat_domain().mutate(cases.front(), allowed, random));
    cases.push_back(kat_domain().mutate({.kind = kinds::kat, .claim = "p = ("}, allowed, random));
    cases.push_back(kat_domain().instantiate_law(kinds::kat, allowed, random)->expected);
    for (const Case& question : cases) {
      EXPECT_TRUE(syntax::parse_problem(question.claim, question.assume)) << to_json(question);
      EXPECT_TRUE(kat_domain().features_of(question).within(allowed)) << to_json(question);
    }
  });
}

TEST(KatGenerator, KnownAnswersAreTheReferences) {
  int compared = 0;
  props::for_all(600, [&](Random& random) {
    const LawInstance instance = *kat_domain().instantiate_law(kinds::kat, Features::all(), random);
    const Answer answer = kat_domain().ask_reference(instance.expected, reference::quick_budget);
    const Answer known = instance.expected.expect
                             ? Answer::of(*instance.expected.expect)
                             : kat_domain().ask_reference(instance.same_as, reference::quick_budget);
    if (!answer.decided() || !known.decided()) return;
    ++compared;
    EXPECT_EQ(answer.status, known.status) << instance.law << to_json(instance.expected);
  });
  EXPECT_GT(compared, 400);
}

TEST(KatGenerator, EnumeratesEachCaseOnceAndStopsWhenTold) {
  std::set<std::string> seen;
  const auto add = [&](const Case& question) { return seen.insert(to_json(question)).second; };
  EXPECT_TRUE(kat_domain().enumerate(kinds::kat, Features::all(), 1, add));
  EXPECT_EQ(seen.size(), 6U * 6U * 2U);
  EXPECT_TRUE(kat_domain().enumerate(kinds::kat, Features::all(), 2, add));
  EXPECT_TRUE(kat_domain().enumerate(kinds::kat, Features::all(), 3, add));
  EXPECT_TRUE(seen.contains(to_json(case_of(problem_from("p = q", {"p = q"})))));
  EXPECT_FALSE(kat_domain().enumerate(kinds::kat, Features::all(), 1, add));
}

// With one action and one test there are 4, 7 and 60 terms of sizes 1, 2 and 3: 21 conditions, 7 stars, and 16 each
// of sums and products.
TEST(UniformTerms, DrawsEveryTreeEquallyOften) {
  const UniformTerms terms({.size = 3, .actions = 1, .tests = 1});
  std::map<std::string, double> draws;
  terms.visit_all([&](const Expr& term) { return draws.emplace(to_text(term_of(term)), 0).second; });
  ASSERT_EQ(draws.size(), 60U);
  Random random(Seed{3});
  for (int i = 0; i < 60 * 200; ++i) ++draws.at(to_text(terms.draw(random)));
  double chi_squared = 0;
  for (const auto& [text, count] : draws) chi_squared += (count - 200) * (count - 200) / 200;
  EXPECT_LT(chi_squared, 98);  // passed 999 times in 1,000 at 59 degrees of freedom
}

TEST(UniformTerms, LargeOnesHaveTheSizeAsked) {
  const UniformTerms terms({.size = 100, .actions = 5, .tests = 5});
  props::for_all(20, [&](Random& random) {
    const syntax::Term term = terms.draw(random);
    Expr tree = expr_of({{term, {}, term}}).parts[0].parts[0];
    EXPECT_EQ(std::ranges::count_if(places_in(tree), [](const Expr* node) { return node->op != Op::guard; }), 100);
  });
}

}  // namespace
}  // namespace arden::fuzz::kat
