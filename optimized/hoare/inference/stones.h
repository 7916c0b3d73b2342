// Assertions between the `if`s of a long run, so that Z3 can cross it a few at a time.
//
// Given the run whole, Z3 takes more than linear time, and for a parity it tries every path. A stone is the shape of
// the few variables that live across its place, with the conjuncts of the assertions around it that hold there. Like
// an invariant it is only a guess, which the verifier then proves.
#pragma once

#include <map>

#include "optimized/hoare/encoding.h"
#include "optimized/hoare/prover.h"

namespace arden::optimized::hoare {

// For points that have no assertion. Empty if there is no long run, or if Z3 was unsure along one.
std::map<PointId, syntax::Expression> stepping_stones(const syntax::Program& program, const Encoding& encoding,
                                                      Prover& prover);

}  // namespace arden::optimized::hoare
