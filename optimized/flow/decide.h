// Decides whether two flow graphs run alike.
//
// The graphs are the automata of guarded KAT programs, and are compared as they are: writing a graph with gotos as a
// term can take exponential room. They are deterministic, and runs that never end count, so running alike is
// bisimilarity. The search walks the diagrams of two states side by side and visits each pair of diagram nodes once
// (Pous, "Symbolic algorithms for language equivalence and Kleene algebra with tests").
#pragma once

#include <cstddef>
#include <vector>

#include "syntax/flow/graph.h"

namespace arden::optimized::flow {

struct Decision {
  enum class Outcome { same, differ, unset_flag, too_large };

  Outcome outcome = Outcome::too_large;
  std::vector<syntax::flow::Both<syntax::flow::State>> pairs;  // if same: a bisimulation
  std::vector<syntax::flow::Atom> witness;                     // if they differ
  // If a flag can be checked while it has no value: where. These point into the graphs.
  const syntax::flow::Graph* graph = nullptr;
  const syntax::flow::Node* check = nullptr;
};

// Some hundreds of MiB, and a few seconds.
inline constexpr std::size_t default_allowance = 5'000'000;

Decision decide(const syntax::flow::Both<syntax::flow::Graph>& graphs, std::size_t allowance = default_allowance);

}  // namespace arden::optimized::flow
