// Binary decision diagrams with inverted edges, built from the circuit on demand and under a budget.
//
// The table belongs to one run, so threads share nothing, and an operation can stop when its budget is spent. BuDDy
// offers neither. A gate whose diagram was too large is remembered, and costs nothing the next time.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "optimized/kat/guards/circuit.h"
#include "optimized/kat/tuning.h"

namespace arden::optimized::kat {

// If `before` holds and the action runs, then `after` holds.
struct Triple {
  Guard before = Guard::never;
  Guard after = Guard::always;
};

class Diagrams {
 public:
  Diagrams(Circuit& circuit, Meter& meter, const Tuning& tuning) : circuit_(circuit), meter_(meter), tuning_(tuning) {}

  // Whether the guard can hold, or nothing if its diagram is over the budget. If it can, then `settings` make it
  // hold, and follow `preferred` where they have the choice.
  std::optional<bool> solve(Guard guard, const std::vector<bool>& preferred, std::vector<Setting>& settings);

  // The atoms that can follow an atom of `source` under the triples, or nothing if that is over the budget.
  std::optional<Guard> image(Guard source, std::span<const Triple> triples);

 private:
  // Twice the number of a node, plus one if it is inverted. Both signs of the last three values mean the same.
  enum class Edge : std::uint32_t {
    no = 0,
    yes = 1,
    unbuilt = 0xFFFFFFFA,
    too_large = 0xFFFFFFFC,
    hopeless = 0xFFFFFFFE,  // too large even for the budget of an image
  };
  enum class Budget { per_gate, shared };
  // Test t is level 2t, and its value after an action is level 2t + 1.
  struct Node {
    std::uint32_t level = ~0U;
    std::uint32_t height = 0;
    Edge low = Edge::no;
    Edge high = Edge::no;
  };
  template <class Value>
  using ByEdge = absl::flat_hash_map<Edge, Value>;

  static Edge flipped(Edge edge, bool flip = true) { return Edge{index_of(edge) ^ std::uint32_t{flip}}; }
  static bool failed(Edge edge) { return edge >= Edge::too_large; }
  const Node& node_of(Edge edge) const { return nodes_[index_of(edge) >> 1]; }
  std::pair<Edge, Edge> cofactors(Edge edge, std::uint32_t level) const;

  void make_room();
  Edge node(std::uint32_t level, Edge low, Edge high);
  Edge both(Edge first, Edge second);
  Edge edge_of(Guard guard, Budget budget);
  Edge moved_after(Edge edge, ByEdge<Edge>& done);
  Edge without_before(Edge edge, ByEdge<Edge>& done);
  Guard guard_of(Edge edge, ByEdge<Guard>& done);

  Circuit& circuit_;
  Meter& meter_;
  const Tuning& tuning_;
  std::vector<Node> nodes_;
  absl::flat_hash_map<std::pair<std::uint64_t, std::uint32_t>, Edge> unique_;
  absl::flat_hash_map<std::uint64_t, Edge> conjunctions_;
  std::vector<Edge> by_gate_;
  std::size_t steps_left_ = 0;
};

}  // namespace arden::optimized::kat
