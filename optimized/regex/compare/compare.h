// The searches behind equivalence and inclusion. Each takes the NFA of two patterns, and goes breadth first over
// only the states that it needs, so that the first witness is a shortest one.
#pragma once

#include <optional>
#include <string>

#include "arden/regex.h"
#include "optimized/regex/automata/nfa.h"
#include "syntax/regex/automata.h"

namespace arden::regex {

using Relation = syntax::PatternCertificate::Relation;

enum class Method {
  automatic,
  pairs,       // Pairs of subsets, with Hopcroft and Karp's union-find for equivalence.
  antichains,  // One node against a subset, keeping only the smallest subsets (De Wulf and others).
};

Result<PatternComparison> compare(std::string_view left, std::string_view right, Relation relation,
                                  const ComparisonOptions& options, Method method = Method::automatic);

// These give nothing once they have taken `max_steps`.
std::optional<PatternComparison> compare_pairs(const Nfa& nfa, Relation relation, std::size_t max_steps);
std::optional<PatternComparison> compare_antichains(const Nfa& nfa, Relation relation, std::size_t max_steps);
std::optional<std::vector<syntax::PatternCertificate::Pair>> all_pairs(const Nfa& nfa, std::size_t max_steps);

// Storing an item of a search counts as this many steps, so that the steps bound the memory too.
inline constexpr std::size_t steps_of_item = 24;

// How a search reached one of its items. An item that starts the search is its own parent.
struct Arrival {
  std::uint32_t parent = 0;
  Letter letter{};
};

// The letters on the way to `item`, as a witness that `side` accepts.
PatternComparison refutation(const Nfa& nfa, std::span<const Arrival> arrivals, std::size_t item, Side side);

}  // namespace arden::regex
