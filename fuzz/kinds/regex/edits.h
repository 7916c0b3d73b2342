// Small changes to a pattern that most likely change its language.
#pragma once

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

// One node changed. The result is within the allowed features, or else it is the pattern itself.
Pattern edited_pattern(const Pattern& pattern, Swarm& swarm);

}  // namespace arden::fuzz::patterns
