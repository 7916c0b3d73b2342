// Families of patterns, each aimed at one thing that optimizers do.
#pragma once

#include <cstddef>
#include <span>

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

struct Shape {
  Pattern (*make)(Swarm&);
  Features needs;
  std::size_t weight;
};

// A pattern of one of these families, within the allowed features.
Pattern pattern_among(std::span<const Shape> choices, Swarm& swarm);

template <class Make>
Patterns several(std::size_t count, Make make) {
  Patterns made;
  while (made.size() < count) made.push_back(make());
  return made;
}

// A pattern of some family, within the allowed features. Most are small.
Pattern random_pattern(Swarm& swarm);

// The same, leaving out the families whose point is their size.
Pattern small_pattern(Swarm& swarm);

}  // namespace arden::fuzz::patterns
