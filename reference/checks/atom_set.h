// Z3's check of a claimed At^Γ: no atom is missing and none is extra, or else the reason names one that is.
//
// At^Γ holds the atoms that no assumption rules out on their own: as a guarded string, the atom is in none of the r
// of the normal form. Both checks throw OutOfBudget.
#pragma once

#include <string>
#include <vector>

#include "reference/checks/check.h"
#include "syntax/kat/term.h"

namespace arden::reference {

// Each atom lists the tests that hold in it, among those of the claim and the assumptions.
Check check_atom_list(const syntax::KatProblem& problem, const std::vector<std::vector<std::string>>& claimed);

Check check_atom_formula(const syntax::KatProblem& problem, const syntax::Condition& claimed);

}  // namespace arden::reference
