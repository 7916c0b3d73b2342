// Z3's check of the atoms that the KAT solver kept. Were one missing, a claim could hold for no good reason.
//
// Z3 gets Γ as the encoding wrote it, so the check shares nothing with the solver but the syntax.
#pragma once

#include <optional>
#include <string>

#include "optimized/hoare/prover.h"
#include "syntax/kat/term.h"

namespace arden::optimized::hoare {

// Nothing if `atoms` is exactly At^Γ, and otherwise an atom that is missing or extra. Gives up if Z3 does not know.
// Each assumption must be `b <= c` or `x = 0`, as those of an encoding are.
std::optional<std::string> fault_in_atoms(const syntax::KatProblem& problem, const syntax::Condition& atoms,
                                          Prover& prover);

}  // namespace arden::optimized::hoare
