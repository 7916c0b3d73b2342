#include "reference/checks/kat_witness.h"

#include <string>

#include "reference/kat/derivative.h"

namespace arden::reference {
namespace {

// Whether x is in GS(u r u): r starts afresh at every atom, and may end at any.
bool has_part_in(const kat::Guarded& guarded, const kat::Term& r) {
  kat::Terms started;
  for (std::size_t i = 0;; ++i) {
    started.insert(r);
    if (kat::accepts_atom(started, guarded.atoms[i])) return true;
    if (i == guarded.actions.size()) return false;
    started = kat::derivative(started, guarded.atoms[i], guarded.actions[i]);
  }
}

}  // namespace

Check check_kat_witness(const kat::Problem& problem, const GuardedString& witness, std::optional<Side> accepted_by) {
  Result<kat::Guarded> guarded = problem.alphabet.read(witness);
  if (!guarded) return Check::invalid("the witness is not a guarded string: " + guarded.error().message);
  for (kat::ActionId& letter : guarded->actions) letter = problem.representative[index_of(letter)];

  for (std::size_t i = 0; i < problem.zeros.size(); ++i) {
    if (has_part_in(*guarded, problem.zeros[i])) {
      return Check::invalid("the witness breaks assumption " + std::to_string(i + 1));
    }
  }
  const bool in_left = kat::is_member(*guarded, problem.left);
  const bool in_right = kat::is_member(*guarded, problem.right);
  if (in_left && in_right) return Check::invalid("both sides accept the witness");
  if (!in_left && !in_right) return Check::invalid("neither side accepts the witness");
  if (in_right && problem.relation == syntax::Claim::Relation::at_most) {
    return Check::invalid("only the right side accepts the witness, which <= allows");
  }
  if (accepted_by && in_left != (*accepted_by == Side::left)) {
    return Check::invalid("the other side accepts the witness");
  }
  return Check::valid();
}

}  // namespace arden::reference
