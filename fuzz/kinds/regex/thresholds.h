// Cases that pin down one size: a count, a number of branches, or the length of a word or of an input.
//
// Code that changes method at some size is wrong only at that size, and often only at one position. Random cases
// seldom hit both, so these take a size and ask about each side of it, and about each position where a block may end.
#pragma once

#include <vector>

#include "fuzz/kinds/regex/probe.h"
#include "fuzz/kinds/regex/swarm.h"

namespace arden::fuzz::patterns {

// Some may be outside the allowed features.
std::vector<Probe> threshold_probes(syntax::Scope scope, Swarm& swarm);

}  // namespace arden::fuzz::patterns
