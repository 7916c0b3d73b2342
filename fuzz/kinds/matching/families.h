// Families of patterns, each aimed at one thing that decides which match is found, or what a group holds.
#pragma once

#include "fuzz/kinds/matching/flavors.h"

namespace arden::fuzz::spans {

// It may be outside the allowed features, or beyond the flavor. Most are small.
Pattern draw_pattern(Swarm& swarm);

// The same, leaving out the families whose point is their size.
Pattern draw_small_pattern(Swarm& swarm);

}  // namespace arden::fuzz::spans
