// Simpler forms of one node of a pattern, for the shrinker.
#pragma once

#include <cstddef>
#include <functional>

#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

struct Span {
  std::size_t start;
  std::size_t length;
};

// The whole of `size` things, then its halves, its quarters and so on down to single things. Where one length has
// very many places, only some are given, the first and the last among them.
std::vector<Span> spans_by_halves(std::size_t size);

// Boldest first. Returns false if the visitor did.
bool visit_reductions(const Pattern& node, const std::function<bool(const Pattern&)>& visit);

// What the shrinker counts of a tree: more for each node but a group, and more for fancier ones.
std::size_t weight_of(const Pattern& pattern);

}  // namespace arden::fuzz::patterns
