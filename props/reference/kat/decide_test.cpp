// The axioms, the paper's example, the corpus, and the limits.
#include <fstream>

#include "fuzz/kinds/table.h"
#include "props/reference/kat/helpers.h"
#include "reference/kat/derivative.h"
#include "syntax/cases/case.h"

namespace arden::reference::kat {
namespace {

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

TEST(Axioms, OfKleeneAlgebraWithTestsHold) {
  props::for_all(60, [] {
    const SmallWorld world;
    const Term x = world.term();
    const Term y = world.term();
    const Term z = world.term();
    const Condition b = world.condition();
    const Condition c = world.condition();
    const std::vector<std::pair<Term, Term>> axioms = {
        {sum(x, sum(y, z)), sum(sum(x, y), z)},
        {sum(x, y), sum(y, x)},
        {sum(x, zero()), x},
        {sum(x, x), x},
        {product(x, product(y, z)), product(product(x, y), z)},
        {product(one(), x), x},
        {product(x, one()), x},
        {product(zero(), x), zero()},
        {product(x, zero()), zero()},
        {product(x, sum(y, z)), sum(product(x, y), product(x, z))},
        {product(sum(x, y), z), sum(product(x, z), product(y, z))},
        {sum(one(), product(x, star(x))), star(x)},
        {sum(one(), product(star(x), x)), star(x)},
        {sum(test(b), test(c)), test(disjunction(b, c))},
        {product(test(b), test(c)), test(conjunction(c, b))},
        {sum(test(b), test(negation(b))), one()},
        {product(test(b), test(negation(b))), zero()},
    };
    for (std::size_t i = 0; i < axioms.size(); ++i) {
      EXPECT_TRUE(equiv(axioms[i].first, axioms[i].second, world.atoms).equal()) << "axiom " << i;
    }
  });
}

TEST(Axioms, StarIsTheLeastSolution) {
  int premises_held = 0;
  props::for_all(200, [&] {
    const SmallWorld world;
    const auto at_most = [&](const Term& e, const Term& f) { return equiv(sum(e, f), f, world.atoms).equal(); };
    const Term x = world.term();
    const Term y = world.term();
    const Term z = star(sum(world.term(), props::any::element({x, y, sum(x, y)})));
    EXPECT_EQ(at_most(sum(y, product(x, z)), z), at_most(product(star(x), y), z) && at_most(product(x, z), z));
    EXPECT_EQ(at_most(sum(y, product(z, x)), z), at_most(product(y, star(x)), z) && at_most(product(z, x), z));
    premises_held += at_most(sum(y, product(x, z)), z) ? 1 : 0;
  });
  EXPECT_GT(premises_held, 50);
}

const Texts factorial_gamma = {"[t0] p1 [!t1] = 0", "[t1] p2 [!t2] = 0", "[t2] [t3] p3 [!t4] = 0", "[t4] p4 [!t2] = 0",
                               "[t2] [!t3] <= [t5]"};
const char* const factorial_annotated = "[t0] p1 [t1] p2 [t2] ([t3] [t2] p3 [t4] p4)* [!t3] [!t5] = 0";
const char* const factorial_erased = "[t0] p1 p2 ([t3] p3 p4)* [!t3] [!t5] = 0";

TEST(Factorial, HoldsByBothMethodsAndEquivAVisitsFewerPairs) {
  for (const char* claim : {factorial_annotated, factorial_erased}) {
    const Problem problem = problem_of(claim, factorial_gamma);
    const TermComparison direct = decide_by_equiv_a(problem).value();
    const TermComparison reduced = decide_by_reduction(problem);
    EXPECT_TRUE(direct.equal());
    EXPECT_TRUE(reduced.equal());
    EXPECT_LT(direct.pairs, reduced.pairs);
  }
}

TEST(Factorial, NeedsEveryAssumptionOnceTheAssertionsAreErased) {
  for (std::size_t i = 0; i < factorial_gamma.size(); ++i) {
    Texts fewer = factorial_gamma;
    fewer.erase(fewer.begin() + i);
    EXPECT_FALSE(follows(factorial_erased, fewer)) << factorial_gamma[i];
  }
}

TEST(Factorial, WithItsAssertionsHoldsEvenWithoutThreeTriples) {
  EXPECT_TRUE(follows(factorial_annotated, {factorial_gamma[3], factorial_gamma[4]}));
}

TEST(Decide, GivesTheRecordedVerdictsOfTheCorpus) {
  std::ifstream file(props::source_path("corpus/kat.jsonl"));
  int cases = 0;
  for (std::string line; std::getline(file, line); ++cases) {
    const syntax::Case question = fuzz::parse_case(line).value();
    EXPECT_EQ(follows(question.claim, question.assume), question.expect) << line;
  }
  EXPECT_GE(cases, 38);
}

TEST(Decide, CountsThePairsInH) {
  EXPECT_EQ(decide_by_reduction(problem_of("p q = p q")).pairs, 3U);
  EXPECT_EQ(decide_by_reduction(problem_of("p* = (p p)* (1 + p)")).pairs, 2U);
}

TEST(Limits, ASequenceOf100000FactorsIsDecided) {
  const Budget budget(patient_budget);
  const std::string actions = repeated("p ", 100'000);
  const TermComparison verdict = decide_by_reduction(problem_of(actions + "= " + actions + "p"));
  EXPECT_EQ(verdict.witness.value().guarded.actions.size(), 100'000U);
  EXPECT_TRUE(follows(repeated("[a] ", 100'000) + "p = [a] p"));
}

TEST(Limits, TheDeepestTextIsDecidedOrRunsOutOfBudget) {
  const std::string deep = repeated("(q + [a] ", 998) + "p" + repeated(")", 998);
  EXPECT_TRUE(follows(deep + " <= p + q"));
  const Budget budget(quick_budget);
  EXPECT_THROW(follows(repeated("(p ", 490) + "p" + repeated(")*", 490) + " = p*"), OutOfBudget);
}

TEST(Limits, TheBudgetMayRunOutAtAnyStep) {
  const Problem problem = problem_of("(p q + p q)* = (p q)* + (p q)*", {"[a] p = p [a]"});
  for (std::uint64_t steps = 0; steps < 600; ++steps) {
    const Budget budget(Steps{steps});
    EXPECT_THROW((decide_by_equiv_a(problem), decide_by_reduction(problem)), OutOfBudget);
  }
}

TEST(Limits, ATermTooDeepToDestroyIsNeverBuilt) {
  const auto build = [] {
    Term term = one();
    for (int i = 0; i < 100'000; ++i) term = product(action(ActionId{0}), term);
  };
  EXPECT_THROW(build(), OutOfBudget);
}

TEST(Limits, AtomsAreListedOnlyForFewTestsButOneAtomTakesAny) {
  EXPECT_THROW(all_atoms(64), OutOfBudget);
  Atom atom(500);
  atom[499] = true;
  EXPECT_TRUE(is_member({{atom}, {}}, test(primitive(TestId{499}))));
  EXPECT_FALSE(is_member({{atom}, {}}, test(primitive(TestId{498}))));
}

}  // namespace
}  // namespace arden::reference::kat
