// Infers the invariants that the user left out, or refutes an obligation by a run.
//
// Nothing here is trusted. The invariants go through the verifier as if the user had written them.
#pragma once

#include <map>
#include <vector>

#include "arden/hoare.h"
#include "optimized/hoare/encoding.h"
#include "optimized/hoare/prover.h"

namespace arden::optimized::hoare {

struct Inference {
  std::map<PointId, syntax::Expression> invariants;  // one for each open point, however weak
  std::vector<FailedObligation> failures;            // each from an assertion of the user's
};

Inference infer_invariants(const syntax::Program& program, const Encoding& encoding, Prover& prover);

}  // namespace arden::optimized::hoare
