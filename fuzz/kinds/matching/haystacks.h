// Inputs for a pattern of any flavor.
#pragma once

#include <cstddef>
#include <string>

#include "fuzz/kinds/matching/flavors.h"

namespace arden::fuzz::spans {

// A tree of flavor re2, many of whose words the pattern matches or nearly does. Each call draws another: a group and
// its backreferences become one word, and a look-around its body or nothing.
Pattern likeness_of(const Pattern& pattern, Flavor flavor, Swarm& swarm);

// These take a likeness.

// A few members, near misses and other letters, side by side.
std::string short_haystack(const Pattern& likeness, Swarm& swarm);
// About this many bytes: one long match, a match far in, or very many.
std::string long_haystack(const Pattern& likeness, Swarm& swarm, std::size_t bytes);

}  // namespace arden::fuzz::spans
