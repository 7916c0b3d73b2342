// Γ about the real assignments, as formulas for Z3 to refute.
//
// An inferred assertion is the weakest precondition of what follows it: the weakest formula that makes the members
// of Γ that leave it true. So all of Γ holds exactly if no path of members leads from a state that satisfies one
// written assertion to a state that breaks the next. The paths are never listed. One forward pass names the state at
// each point, merging where members meet, so the formulas are linear in the program.
#pragma once

#include <string>
#include <vector>

#include "optimized/hoare/definitions.h"
#include "optimized/hoare/encoding.h"
#include "optimized/hoare/prover.h"

namespace arden::optimized::hoare {

// In a model of a violation, this constant is the PointId where the path starts, and the constants of the variables
// are the state there.
inline constexpr const char* origin_constant = "origin";

struct Violation {
  Obligation obligation;
  std::vector<std::string> formulas;  // The obligation holds if none of these can.
};

// In the order of the text. The prover must know the origin constant.
std::vector<Violation> violations_of(const syntax::Program& program, const Encoding& encoding, Definitions& definitions,
                                     Prover& prover);

}  // namespace arden::optimized::hoare
