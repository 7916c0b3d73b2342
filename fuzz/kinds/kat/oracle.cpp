#include "fuzz/kinds/kat/oracle.h"

#include <optional>

#include "reference/checks/atom_set.h"
#include "reference/checks/kat_certificate.h"
#include "reference/checks/kat_witness.h"
#include "reference/kat/decide.h"
#include "syntax/kat/parser.h"

namespace arden::fuzz::kat {
namespace {

using reference::Check;
using reference::kat::Problem;
using reference::kat::TermComparison;

// Even a small claim takes about this many steps for each atom.
constexpr std::uint64_t steps_per_atom = 256;

bool can_list_atoms(std::size_t tests, reference::Steps budget) {
  return tests <= reference::kat::max_listed_tests && steps_per_atom << tests <= static_cast<std::uint64_t>(budget);
}

Check check_own_atoms(const syntax::KatProblem& written, const Problem& problem) {
  using reference::kat::allowed_atoms;
  const reference::kat::Atoms all = reference::kat::all_atoms(problem.alphabet.tests().size());
  std::vector<std::vector<std::string>> listed;
  for (const auto& atom :
       problem.split.others.empty() ? allowed_atoms(problem.split.gamma, all) : allowed_atoms(problem, all)) {
    listed.push_back(problem.alphabet.spell(atom));
  }
  return reference::check_atom_list(written, listed);
}

Answer answer_from(const TermComparison& verdict, const Problem& problem) {
  Answer answer = Answer::of(verdict.equal());
  if (verdict.witness) {
    answer.guarded_string = problem.alphabet.spell(verdict.witness->guarded);
    answer.accepted_by = verdict.witness->accepted_by;
    const Check check = reference::check_kat_witness(problem, *answer.guarded_string, answer.accepted_by);
    if (check.is_invalid()) return Answer::broken("the reference's own witness is wrong: " + check.reason);
  }
  return answer;
}

Answer decide_under_assumptions(const syntax::KatProblem& written, const Problem& problem) {
  const Check atoms = check_own_atoms(written, problem);
  if (atoms.is_invalid()) return Answer::broken("the reference's own set of atoms is wrong: " + atoms.reason);
  if (!atoms.is_valid()) return Answer::undecided(atoms.reason);

  const std::optional<TermComparison> direct = reference::kat::decide_by_equiv_a(problem);
  if (!direct) return answer_from(reference::kat::decide_by_reduction(problem), problem);
  Answer answer = answer_from(*direct, problem);
  try {
    if (reference::kat::decide_by_reduction(problem).equal() == direct->equal()) return answer;
    return Answer::broken("equivA and the u r u reduction disagree");
  } catch (const reference::OutOfBudget&) {
    return answer;  // The reduction can be far dearer, and equivA is an oracle by itself.
  }
}

Check check_verdict(const syntax::KatProblem& written, const Problem& problem, const Answer& answer) {
  if (answer.says_yes()) {
    if (answer.guarded_string) return Check::invalid("a yes comes with a witness");
    if (answer.certificate.empty()) return Check::unknown("a yes without a certificate");
    return reference::check_kat_certificate(written, answer.certificate);
  }
  if (!answer.guarded_string) return Check::unknown("a no without a witness");
  return reference::check_kat_witness(problem, *answer.guarded_string, answer.accepted_by);
}

}  // namespace

Answer ask_reference(const Case& question, reference::Steps budget) {
  try {
    const reference::Budget limit(budget);
    const Result<Problem> problem = reference::kat::read_problem(question.claim, question.assume);
    if (!problem) return Answer::refusal(problem.error(), question);
    if (!can_list_atoms(problem->alphabet.tests().size(), budget)) {
      return Answer::undecided("too many tests for the reference to list the atoms");
    }
    if (question.assume.empty()) return answer_from(reference::kat::decide_by_reduction(*problem), *problem);
    return decide_under_assumptions(*syntax::parse_problem(question.claim, question.assume), *problem);
  } catch (const reference::OutOfBudget& exhausted) {
    return Answer::undecided(exhausted.what());
  }
}

Check examine(const Case& question, const Answer& answer, reference::Steps budget) {
  if (!answer.decided()) return Check::unknown("there is no verdict");
  try {
    const reference::Budget limit(budget);
    const Result<syntax::KatProblem> written = syntax::parse_problem(question.claim, question.assume);
    const Result<Problem> problem = written.and_then(reference::kat::normalize);
    if (!problem) return Check::unknown("the case is not valid");
    if (answer.atoms) {
      const Check atoms = reference::check_atom_formula(*written, *answer.atoms);
      if (atoms.is_invalid()) return Check::invalid("the set of atoms is wrong: " + atoms.reason);
    }
    return check_verdict(*written, *problem, answer);
  } catch (const reference::OutOfBudget& exhausted) {
    return Check::unknown(exhausted.what());
  }
}

}  // namespace arden::fuzz::kat
