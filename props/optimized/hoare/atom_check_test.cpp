// A KAT solver that keeps the wrong atoms gets nothing verified.
#include <gmock/gmock.h>

#include "optimized/hoare/verifier.h"
#include "syntax/hoare/parser.h"
#include "syntax/kat/parser.h"

namespace arden::optimized::hoare {
namespace {

// Γ has one implication, [t0 & !t1] <= [t2], and one triple.
Result<Verification> verified_with_atoms(const std::string& atoms) {
  const auto solver = [&](const syntax::KatProblem& problem, const kat::Settings& settings) {
    Result<kat::Decision> decision = kat::decide(problem, settings);
    decision->atoms = syntax::parse_condition(atoms).value();
    return decision;
  };
  Prover prover({});
  const syntax::Program program = syntax::parse_program("{ true } if x < 0 then x := 0 fi { x >= 0 }").value();
  return verify(program, prover, solver).and_then(unless_faulty);
}

TEST(AtomCheck, AcceptsTheRightAtomsHoweverTheyAreWritten) {
  EXPECT_EQ(verified_with_atoms("t2 | t1 | !t0").value().report.verdict, HoareVerdict::verified);
}

TEST(AtomCheck, NamesAnAtomThatIsMissingOrExtra) {
  EXPECT_EQ(verified_with_atoms("1").error().message, "a fault in Arden: the atom {t0} is extra");
  EXPECT_EQ(verified_with_atoms("t2 | !t0").error().message, "a fault in Arden: the atom {t0, t1} is missing");
}

}  // namespace
}  // namespace arden::optimized::hoare
