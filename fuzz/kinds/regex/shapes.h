// Families of patterns, each aimed at one thing that optimizers do.
#pragma once

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

// A pattern of some family, within the allowed features. Most are small.
Pattern random_pattern(Swarm& swarm);

// The same, leaving out the families whose point is their size.
Pattern small_pattern(Swarm& swarm);

}  // namespace arden::fuzz::patterns
