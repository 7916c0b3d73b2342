// Every small case, in a fixed order.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <string>

#include "fuzz/kinds/regex/trees.h"
#include "fuzz/model/domain.h"

namespace arden::fuzz::patterns {

inline constexpr auto enumerated_inputs = std::to_array<const char*>(
    {"", "a", "b", "aa", "ab", "ba", "bb", "aaa", "aab", "aba", "abb", "baa", "bab", "bba", "bbb"});

struct Vocabulary {
  Patterns leaves;
  Patterns (*around)(const Pattern& body);
};

using TreeVisitor = std::function<bool(const Pattern&)>;

// Every tree of exactly this many nodes. Sequences and alternations are binary here, so every bracketing is met.
bool visit_trees(std::size_t nodes, const Vocabulary& vocabulary, Features allowed, const TreeVisitor& visit);

// The size of a case is the number of nodes in its pattern, or one less than the number in its two patterns.
bool enumerate_cases(Kind kind, Features allowed, std::size_t size, const CaseVisitor& visit);
std::string describe_size(Kind kind, std::size_t size);

}  // namespace arden::fuzz::patterns
