// From a shrunk case to its cause: which of its traits the fault needs, and which can be anything.
#pragma once

#include "fuzz/judge/shrinker.h"

namespace arden::fuzz {

std::vector<Trait> most_telling_first(const Traits& traits);

// A trait is needed unless some neighbour without it fails too. Those that there was no time to try count as needed,
// so the cause may say too much, but then it hides nothing.
Cause generalise(const Finding& finding, const Experiment& experiment, Deadline deadline);

// For a finding that needs its earlier cases, or that did not repeat.
Cause cause_in_state(const Finding& finding);
bool is_in_state(const Cause& cause);

}  // namespace arden::fuzz
