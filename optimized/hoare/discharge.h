// Has Z3 prove Γ about the real assignments, one obligation at a time.
#pragma once

#include <vector>

#include "optimized/hoare/encoding.h"
#include "optimized/hoare/prover.h"

namespace arden::optimized::hoare {

// All of a report but its verdict and its invariants. `refuted` are the failures that are known already.
HoareReport discharge(const syntax::Program& program, const Encoding& encoding,
                      const std::vector<FailedObligation>& refuted, Prover& prover);

}  // namespace arden::optimized::hoare
