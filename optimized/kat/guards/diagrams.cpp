#include "optimized/kat/guards/diagrams.h"

#include <algorithm>

namespace arden::optimized::kat {
namespace {

constexpr std::uint32_t max_diagram_height = 2000;  // bounds every recursion in this file
constexpr std::size_t diagram_entry_bytes = 32;

}  // namespace

// Nothing outside holds an edge, so the table can start afresh between queries.
void Diagrams::make_room() {
  if (const std::size_t entries = unique_.size() + conjunctions_.size();
      nodes_.empty() || entries > tuning_.kept_nodes) {
    meter_.refund(entries * diagram_entry_bytes);
    nodes_.assign(1, Node{});
    unique_.clear();
    conjunctions_.clear();
    by_gate_.assign(1, Edge::no);
  }
  by_gate_.resize(circuit_.size(), Edge::unbuilt);
}

std::pair<Diagrams::Edge, Diagrams::Edge> Diagrams::cofactors(Edge edge, std::uint32_t level) const {
  const Node& top = node_of(edge);
  if (top.level != level) return {edge, edge};
  const bool flip = (index_of(edge) & 1) != 0;
  return {flipped(top.low, flip), flipped(top.high, flip)};
}

Diagrams::Edge Diagrams::node(std::uint32_t level, Edge low, Edge high) {
  if (failed(low) || failed(high)) return Edge::too_large;
  if (low == high) return low;
  const std::uint32_t height = 1 + std::max(node_of(low).height, node_of(high).height);
  if (height > max_diagram_height) return Edge::too_large;
  const bool flip = (index_of(low) & 1) != 0;  // A stored low edge is never inverted, which keeps nodes unique.
  const Node made{level, height, flipped(low, flip), flipped(high, flip)};
  const auto [entry, is_new] = unique_.try_emplace({key_of(made.low, made.high), level}, Edge(2 * nodes_.size()));
  if (is_new) {
    meter_.charge(diagram_entry_bytes);
    nodes_.push_back(made);
  }
  return flipped(entry->second, flip);
}

Diagrams::Edge Diagrams::both(Edge first, Edge second) {
  if (first > second) std::swap(first, second);
  if (first == Edge::no) return Edge::no;
  if (failed(second)) return Edge::too_large;
  if (first == Edge::yes || first == second) return second;
  if (first == flipped(second)) return Edge::no;
  if (const auto known = conjunctions_.find(key_of(first, second)); known != conjunctions_.end()) return known->second;
  if (steps_left_ == 0) return Edge::too_large;
  --steps_left_;

  const std::uint32_t level = std::min(node_of(first).level, node_of(second).level);
  const auto [first_low, first_high] = cofactors(first, level);
  const auto [second_low, second_high] = cofactors(second, level);
  const Edge low = both(first_low, second_low);
  if (failed(low)) return low;
  const Edge result = node(level, low, both(first_high, second_high));
  if (!failed(result)) {
    meter_.charge(diagram_entry_bytes);
    conjunctions_.emplace(key_of(first, second), result);
  }
  return result;
}

Diagrams::Edge Diagrams::edge_of(Guard guard, Budget budget) {
  const bool shared = budget == Budget::shared;
  const auto built = [&](Guard operand) { return flipped(by_gate_[gate_of(operand)], inverted(operand)); };
  const auto known = [&](std::uint32_t number) {
    return by_gate_[number] != Edge::unbuilt && !(shared && by_gate_[number] == Edge::too_large);
  };
  circuit_.walk(guard, known, [&](std::uint32_t number, const Circuit::Gate& gate) {
    if (!shared) steps_left_ = tuning_.gate_steps;
    const Edge edge = gate.is_input() ? node(2 * index_of(gate.test()), Edge::no, Edge::yes)
                                      : both(built(gate.left), built(gate.right));
    by_gate_[number] = shared && failed(edge) ? Edge::hopeless : edge;
  });
  return built(guard);
}

std::optional<bool> Diagrams::solve(Guard guard, const std::vector<bool>& preferred, std::vector<Setting>& settings) {
  if (tuning_.gate_steps == 0) return std::nullopt;
  make_room();
  Edge edge = edge_of(guard, Budget::per_gate);
  if (failed(edge)) return std::nullopt;
  if (edge == Edge::no) return false;
  while (edge != Edge::yes) {
    const std::uint32_t level = node_of(edge).level;
    const auto [low, high] = cofactors(edge, level);
    const bool value = low == Edge::no || (high != Edge::no && preferred[level / 2]);
    settings.push_back({TestId{level / 2}, value});
    edge = value ? high : low;
  }
  return true;
}

// The same function, of the tests' values after the action.
Diagrams::Edge Diagrams::moved_after(Edge edge, ByEdge<Edge>& done) {
  if (edge <= Edge::yes || failed(edge)) return edge;
  if (const auto known = done.find(edge); known != done.end()) return known->second;
  const std::uint32_t level = node_of(edge).level;
  const auto [low, high] = cofactors(edge, level);
  const Edge moved_low = moved_after(low, done);
  const Edge result = node(level + 1, moved_low, moved_after(high, done));
  return done[edge] = result;
}

// Quantifies away the tests' values before the action.
Diagrams::Edge Diagrams::without_before(Edge edge, ByEdge<Edge>& done) {
  if (edge <= Edge::yes || failed(edge)) return edge;
  if (const auto known = done.find(edge); known != done.end()) return known->second;
  const std::uint32_t level = node_of(edge).level;
  auto [low, high] = cofactors(edge, level);
  low = without_before(low, done);
  high = without_before(high, done);
  const Edge result = level % 2 == 1 ? node(level, low, high) : flipped(both(flipped(low), flipped(high)));
  return done[edge] = result;
}

Guard Diagrams::guard_of(Edge edge, ByEdge<Guard>& done) {
  if (edge <= Edge::yes) return edge == Edge::yes ? Guard::always : Guard::never;
  if (const auto known = done.find(edge); known != done.end()) return known->second;
  const std::uint32_t level = node_of(edge).level;
  const auto [low, high] = cofactors(edge, level);
  const Guard test = circuit_.guard_of(TestId{level / 2});
  const Guard if_false = circuit_.both(~test, guard_of(low, done));
  const Guard result = circuit_.either(if_false, circuit_.both(test, guard_of(high, done)));
  return done[edge] = result;
}

std::optional<Guard> Diagrams::image(Guard source, std::span<const Triple> triples) {
  if (tuning_.image_steps == 0) return std::nullopt;
  make_room();
  steps_left_ = tuning_.image_steps;
  ByEdge<Edge> moved;
  Edge steps = Edge::yes;
  for (auto triple = triples.rbegin(); triple != triples.rend(); ++triple) {
    const Edge after = moved_after(edge_of(triple->after, Budget::shared), moved);
    steps = both(steps, flipped(both(edge_of(triple->before, Budget::shared), flipped(after))));
    if (failed(steps)) return std::nullopt;
  }
  ByEdge<Edge> quantified;
  const Edge targets = without_before(both(steps, edge_of(source, Budget::shared)), quantified);
  if (failed(targets)) return std::nullopt;
  ByEdge<Guard> guards;
  return guard_of(targets, guards);
}

}  // namespace arden::optimized::kat
