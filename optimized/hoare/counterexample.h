// Z3's models are evaluated before they are believed.
#pragma once

#include <optional>

#include "optimized/hoare/definitions.h"
#include "optimized/hoare/encoding.h"
#include "optimized/hoare/prover.h"

namespace arden::optimized::hoare {

// The prover has just found a model of `query`. Runs the program from it, and prefers a model with small numbers.
// Nothing if the run does not break the obligation or cannot be made.
std::optional<FailedObligation> counterexample(const syntax::Program& program, const Encoding& encoding,
                                               const Obligation& obligation, const Query& query, Prover& prover);

}  // namespace arden::optimized::hoare
