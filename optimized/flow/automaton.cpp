#include "optimized/flow/automaton.h"

#include <algorithm>

namespace arden::optimized::flow {

using syntax::flow::Node;
using syntax::flow::Setting;
using syntax::flow::State;

void Subjects::add(const syntax::flow::Graph& graph) {
  for (const Node& node : graph.nodes) {
    if (node.kind == Node::Kind::test && ids_.try_emplace(node.name, static_cast<SubjectId>(names_.size())).second) {
      names_.emplace_back(node.name);
    }
  }
}

Automaton::Automaton(const syntax::flow::Graph& graph, const Subjects& subjects, Diagrams& diagrams,
                     Allowance& allowance)
    : graph_(graph),
      subjects_(subjects),
      diagrams_(diagrams),
      allowance_(allowance),
      spin_(diagrams.leaf(static_cast<LeafId>(StateId::spin))),
      entries_{{.diagram = spin_}} {}

const Node* Automaton::node_of(StateId state) const {
  return state == StateId::spin ? nullptr : &graph_[entry_of(state).state.node];
}

StateId Automaton::intern(State state) {
  std::vector<std::int64_t> key{static_cast<std::int64_t>(state.node)};
  for (const auto& [flag, value] : state.flags) key.insert(key.end(), {static_cast<std::int64_t>(flag), value});
  const auto [entry, is_new] = ids_.try_emplace(std::move(key), static_cast<StateId>(entries_.size()));
  if (is_new) {
    allowance_.use(2 + state.flags.size() / 2);
    entries_.push_back({std::move(state)});
  }
  return entry->second;
}

void Automaton::move_to(State& state, syntax::flow::NodeId node) const {
  const std::vector<syntax::flow::FlagId>& kept = graph_[node].kept;
  state.node = node;
  std::erase_if(state.flags, [&](const Setting& it) { return !std::binary_search(kept.begin(), kept.end(), it.flag); });
}

StateId Automaton::after_action(StateId state) {
  State next = entry_of(state).state;
  move_to(next, graph_[next.node].next);
  return intern(std::move(next));
}

// Takes one step, if the flags alone decide it.
bool Automaton::pass_flag_node(State& state) const {
  const Node& node = graph_[state.node];
  const auto place = std::ranges::lower_bound(state.flags, node.flag, {}, &Setting::flag);
  const bool has_value = place != state.flags.end() && place->flag == node.flag;
  bool holds = true;
  if (node.kind == Node::Kind::set) {
    (has_value ? place : state.flags.insert(place, {node.flag}))->value = node.value;
  } else if (node.kind == Node::Kind::check && has_value) {
    holds =
        std::ranges::any_of(node.values, [&](auto it) { return it.low <= place->value && place->value <= it.high; });
  } else if (node.kind != Node::Kind::skip) {
    return false;
  }
  move_to(state, holds ? node.next : node.otherwise);
  return true;
}

// The next test or leaf. A cycle on the way is found by Brent's method, so the states between are not stored.
StateId Automaton::settle(State state) {
  State landmark = state;
  for (std::size_t steps = 1; pass_flag_node(state); ++steps) {
    if (state == landmark) return StateId::spin;
    if ((steps & (steps - 1)) == 0) landmark = state;
    if (steps % 32 == 0) allowance_.use();
  }
  return intern(std::move(state));
}

// The tests without a diagram that `root` reaches before an action. Each follows those that it leads to, except along
// a cycle. Leaves get their diagrams here, and tests that of `spin` for a start.
std::vector<Automaton::Test> Automaton::new_tests_from(StateId root) {
  std::vector<Test> finished;
  std::vector<Test> path;
  const auto enter = [&](StateId state) {
    if (entry_of(state).diagram) return false;
    const Node& node = *node_of(state);
    const bool is_test = node.kind == Node::Kind::test;
    entry_of(state).diagram = is_test ? spin_ : diagrams_.leaf(static_cast<LeafId>(state));
    if (!is_test) return false;
    State inside = entry_of(state).state;
    State outside = inside;
    move_to(inside, node.next);
    move_to(outside, node.otherwise);
    path.push_back({state, settle(std::move(inside)), settle(std::move(outside))});
    return true;
  };
  for (enter(root); !path.empty();) {
    const Test top = path.back();
    if (enter(top.inside) || enter(top.outside)) continue;
    finished.push_back(top);
    path.pop_back();
  }
  return finished;
}

// The least fixed point above "spins everywhere". Without a cycle of tests the first round reaches it.
Diagram Automaton::diagram_of(StateId state) {
  const StateId root = settle(entry_of(state).state);
  const std::vector<Test> tests = new_tests_from(root);
  for (bool changed = !tests.empty(); std::exchange(changed, false);) {
    allowance_.use(tests.size() / 4);
    for (const Test& test : tests) {
      const Node& node = *node_of(test.state);
      const Diagram diagram = diagrams_.branch(subjects_.id_of(node.name), node.values, *entry_of(test.inside).diagram,
                                               *entry_of(test.outside).diagram);
      changed |= std::exchange(*entry_of(test.state).diagram, diagram) != diagram;
    }
  }
  return *entry_of(root).diagram;
}

}  // namespace arden::optimized::flow
