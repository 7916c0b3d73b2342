#include "reference/kat/decide.h"

namespace arden::reference::kat {
namespace {

Term left_of_equation(const Problem& problem) {
  return problem.relation == syntax::Claim::Relation::equal ? problem.left : sum(problem.left, problem.right);
}

}  // namespace

Term ruled_out(const Problem& problem) {
  Terms actions;
  for (const ActionId p : problem.representative) actions.insert(action(p));
  const Term u = star(sum_of(std::vector(actions.begin(), actions.end())));
  return product(u, product(sum_of(problem.zeros), u));
}

TermComparison decide_by_reduction(const Problem& problem) {
  const Atoms atoms = all_atoms(problem.alphabet.tests().size());
  if (problem.zeros.empty()) return equiv(left_of_equation(problem), problem.right, atoms);
  const Term uru = ruled_out(problem);
  return equiv(sum(left_of_equation(problem), uru), sum(problem.right, uru), atoms);
}

std::optional<TermComparison> decide_by_equiv_a(const Problem& problem) {
  if (!problem.split.others.empty()) return std::nullopt;
  const Atoms atoms = all_atoms(problem.alphabet.tests().size());
  return equiv_a(problem.split.gamma, left_of_equation(problem), problem.right, atoms);
}

}  // namespace arden::reference::kat
