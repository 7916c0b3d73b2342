// Shows in one pass over a term that it accepts nothing, which is the claim of a Hoare triple.
//
// In a run of n statements that may each do nothing, the derivatives have n^2 transitions in all. The sweep instead
// carries what is known about the current atom from factor to factor, as a dataflow analysis does. It takes the
// factors in the order of the program, so all that flows into a join is there before the join is passed.
#pragma once

#include <cstddef>
#include <optional>

#include "optimized/kat/workspace.h"

namespace arden::optimized::kat {

// The number of derivatives that were met, or nothing if the term accepts a string that Γ's triples allow.
std::optional<std::size_t> prove_empty(Workspace& space, TermId term);

}  // namespace arden::optimized::kat
