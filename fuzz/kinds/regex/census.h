// Cases that ask one class, escape or assertion about many characters at once.
//
// A table that is wrong for one character hides well from random words. Here all the characters that should be in a
// class go into one input and all the others into another, so one wrong character changes the answer.
#pragma once

#include <vector>

#include "fuzz/kinds/regex/probe.h"
#include "fuzz/kinds/regex/swarm.h"

namespace arden::fuzz::patterns {

// Some may be outside the allowed features.
std::vector<Probe> class_census(syntax::Scope scope, Swarm& swarm);

}  // namespace arden::fuzz::patterns
