// Changes to a pattern whose effect on its language is known.
#pragma once

#include <string_view>

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

struct Rewritten {
  Pattern pattern;
  std::string_view law;
};

// The same language, by one law applied at one node.
Rewritten rewritten(const Pattern& pattern, Swarm& swarm);

// The same language or a larger one. Patterns have no complement, so a larger part makes a larger whole.
Rewritten widened(const Pattern& pattern, Swarm& swarm);

}  // namespace arden::fuzz::patterns
