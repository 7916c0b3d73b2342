// The checks of atom sets and of witnesses accept what is right and reject what is nearly right.
#include <thread>

#include "fuzz/kinds/kat/assumptions.h"
#include "fuzz/kinds/kat/vocabulary.h"
#include "props/reference/kat/helpers.h"
#include "reference/checks/atom_set.h"
#include "reference/checks/circuit.h"
#include "reference/checks/kat_witness.h"
#include "syntax/kat/parser.h"

namespace arden::reference::kat {
namespace {

Check check_formula(const Texts& assumptions, const std::string& formula) {
  return check_atom_formula(syntax::parse_problem("p = p", assumptions).value(),
                            syntax::parse_condition(formula).value());
}

TEST(AtomSet, AListWithOneAtomMissingOrExtraIsRejected) {
  const syntax::KatProblem problem = syntax::parse_problem("p = p", Texts{"[a] <= [b]"}).value();
  EXPECT_TRUE(check_atom_list(problem, {{}, {"b"}, {"a", "b"}}).is_valid());
  const Check missing = check_atom_list(problem, {{}, {"a", "b"}});
  EXPECT_TRUE(missing.is_invalid());
  EXPECT_EQ(missing.reason, "the atom {b} is missing");
  const Check extra = check_atom_list(problem, {{}, {"a"}, {"b"}, {"a", "b"}});
  EXPECT_TRUE(extra.is_invalid());
  EXPECT_EQ(extra.reason, "the atom {a} is extra");
}

TEST(AtomSet, AFormulaWithOneAtomMissingOrExtraAmongAHundredTestsIsRejected) {
  Texts chain;
  std::string formula = "1";
  std::string rest_fail = "!t100";
  for (int i = 1; i < 100; ++i) {
    const std::string from = "t" + std::to_string(i);
    const std::string to = "t" + std::to_string(i + 1);
    chain.push_back("[" + from + "] <= [" + to + "]");
    formula += " & (!" + from + " | " + to + ")";
    if (i > 1) rest_fail += " & !" + from;
  }
  EXPECT_TRUE(check_formula(chain, formula).is_valid());
  EXPECT_EQ(check_formula(chain, formula + " & !(!t1 & " + rest_fail + ")").reason, "the atom {} is missing");
  EXPECT_EQ(check_formula(chain, formula + " | t1 & " + rest_fail).reason, "the atom {t1} is extra");
}

TEST(AtomSet, CountsEveryAssumptionThatRulesOutAnAtomAlone) {
  EXPECT_TRUE(check_formula({"[a] p [!b] = 0"}, "1").is_valid());
  EXPECT_TRUE(check_formula({"[a] p* <= p* [b]"}, "!a | b").is_valid());
  EXPECT_TRUE(check_formula({"[a] p = [a]", "q = p", "q [!b] = 0"}, "!a | b").is_valid());
  EXPECT_TRUE(check_formula({"[a] p = [a]", "q = p", "q [!b] = 0"}, "1").is_invalid());
  EXPECT_TRUE(check_formula({"[a] = 0"}, "!a & (z | !z)").is_invalid());
}

TEST(AtomSet, AcceptsTheReferencesListAndNoNeighbourOfIt) {
  props::for_all(150, [](fuzz::Random& random) {
    using namespace fuzz::kat;
    const Vocabulary words = Vocabulary::swarm({.actions = 3, .tests = 3}, fuzz::Features::all(), random);
    Assumed assumed{.assumptions = {claim_from("[a] = [b]")}};
    for (int i = 0; i < 2; ++i) add_assumed(assumed, words, fuzz::Features::all(), random);
    const syntax::KatProblem written = fuzz::kat::problem_of(join(Op::problem, assumed.assumptions));
    const Problem problem = normalize(written).value();
    const Atoms atoms = all_atoms(problem.alphabet.tests().size());
    if (problem.split.others.empty()) {
      EXPECT_EQ(allowed_atoms(problem.split.gamma, atoms), allowed_atoms(problem, atoms));
    }
    std::vector<Texts> listed;
    for (const Atom& atom : allowed_atoms(problem, atoms)) listed.push_back(problem.alphabet.spell(atom));
    EXPECT_TRUE(check_atom_list(written, listed).is_valid());
    const Texts flipped = problem.alphabet.spell(random.pick(atoms));
    if (std::erase(listed, flipped) == 0) listed.push_back(flipped);
    EXPECT_TRUE(check_atom_list(written, listed).is_invalid());
  });
}

TEST(Circuit, FindsTheOneModelOnEachThread) {
  const auto search = [] {
    Circuit circuit(2);
    const Formula unequal = circuit.differ(circuit.variable(0), circuit.variable(1));
    EXPECT_EQ(circuit.satisfy(circuit.all_of({unequal, circuit.variable(1)})).model, (std::vector{false, true}));
    EXPECT_EQ(circuit.satisfy(circuit.all_of({unequal, circuit.variable(0), circuit.variable(1)})).outcome,
              Search::Outcome::none);
  };
  const std::jthread other(search);
  search();
}

TEST(Witness, MustBeAcceptedByExactlyTheSideItNames) {
  const Problem problem = problem_of("p + q = [a] p + q + q q");
  const GuardedString left_only{{{}, {"a"}}, {"p"}};
  EXPECT_TRUE(check_kat_witness(problem, left_only, Side::left).is_valid());
  EXPECT_TRUE(check_kat_witness(problem, left_only, std::nullopt).is_valid());
  EXPECT_EQ(check_kat_witness(problem, left_only, Side::right).reason, "the other side accepts the witness");
  EXPECT_EQ(check_kat_witness(problem, {{{"a"}, {}}, {"p"}}, {}).reason, "both sides accept the witness");
  EXPECT_EQ(check_kat_witness(problem, {{{}}, {}}, {}).reason, "neither side accepts the witness");
}

TEST(Witness, AgainstAnInclusionMustBeOnTheLeft) {
  EXPECT_TRUE(check_kat_witness(problem_of("p <= q"), {{{}, {}}, {"p"}}, {}).is_valid());
  EXPECT_TRUE(check_kat_witness(problem_of("p <= q"), {{{}, {}}, {"q"}}, Side::right).is_invalid());
}

TEST(Witness, MustKeepTheAssumptionsInEveryPart) {
  const Problem problem = problem_of("p p p = 0", {"[a] <= [b]", "[b] p p [b] = 0"});
  const Texts actions(3, "p");
  EXPECT_TRUE(check_kat_witness(problem, {{{"b"}, {"b"}, {}, {}}, actions}, {}).is_valid());
  EXPECT_EQ(check_kat_witness(problem, {{{}, {}, {}, {"a"}}, actions}, {}).reason, "the witness breaks assumption 1");
  EXPECT_EQ(check_kat_witness(problem, {{{}, {"b"}, {}, {"b"}}, actions}, {}).reason,
            "the witness breaks assumption 2");
}

TEST(Witness, LivesInTheSubstitutedProblemUnderAnyEqualName) {
  const Problem problem = problem_of("p = 0", {"[a] q = [a]", "p = q"});
  EXPECT_TRUE(check_kat_witness(problem, {{{"a"}}, {}}, {}).is_valid());
  EXPECT_TRUE(check_kat_witness(problem, {{{}, {}}, {"q"}}, {}).is_valid());
  EXPECT_TRUE(check_kat_witness(problem, {{{"a"}, {"a"}}, {"p"}}, {}).is_invalid());
}

TEST(Witness, MustBeWellFormed) {
  for (const GuardedString& malformed : {GuardedString{}, GuardedString{{{}}, {"p"}}, GuardedString{{{}, {}}, {"z"}},
                                         GuardedString{{{"z"}, {}}, {"p"}}}) {
    EXPECT_TRUE(check_kat_witness(problem_of("p = 0"), malformed, {}).is_invalid());
  }
}

}  // namespace
}  // namespace arden::reference::kat
