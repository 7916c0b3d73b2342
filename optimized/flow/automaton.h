// A flow graph as a deterministic automaton, built as far as it is asked for.
//
// A state is a node with the values of the flags that it keeps. Its diagram tells, for every atom, where the graph
// halts next. Diagrams share their tails, so a run of n `if`s has n² transitions in room for n.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "optimized/flow/diagrams.h"
#include "syntax/flow/graph.h"

namespace arden::optimized::flow {

// Numbers the subjects in the order in which the graphs test them, which keeps diagrams small.
class Subjects {
 public:
  // The graph must outlive this.
  void add(const syntax::flow::Graph& graph);
  SubjectId id_of(std::string_view name) const { return ids_.at(name); }
  std::string_view name_of(SubjectId subject) const { return names_[static_cast<std::size_t>(subject)]; }

 private:
  absl::flat_hash_map<std::string_view, SubjectId> ids_;
  std::vector<std::string_view> names_;
};

// The leaves of diagrams are states: at an action, at the finish, at a check of a flag without a value, or `spin`.
enum class StateId : std::uint32_t { spin = 0 };

class Automaton {
 public:
  Automaton(const syntax::flow::Graph& graph, const Subjects& subjects, Diagrams& diagrams, Allowance& allowance);

  StateId start() { return intern({}); }
  StateId after_action(StateId state);
  Diagram diagram_of(StateId state);

  const syntax::flow::State& operator[](StateId state) const { return entry_of(state).state; }
  // Nothing for `spin`.
  const syntax::flow::Node* node_of(StateId state) const;

 private:
  struct Entry {
    syntax::flow::State state;
    std::optional<Diagram> diagram;
  };
  struct Test {
    StateId state{};
    StateId inside{};
    StateId outside{};
  };

  Entry& entry_of(StateId state) { return entries_[static_cast<std::size_t>(state)]; }
  const Entry& entry_of(StateId state) const { return entries_[static_cast<std::size_t>(state)]; }
  StateId intern(syntax::flow::State state);
  void move_to(syntax::flow::State& state, syntax::flow::NodeId node) const;
  bool pass_flag_node(syntax::flow::State& state) const;
  StateId settle(syntax::flow::State state);
  std::vector<Test> new_tests_from(StateId root);

  const syntax::flow::Graph& graph_;
  const Subjects& subjects_;
  Diagrams& diagrams_;
  Allowance& allowance_;
  Diagram spin_;
  std::vector<Entry> entries_;
  absl::flat_hash_map<std::vector<std::int64_t>, StateId> ids_;
};

}  // namespace arden::optimized::flow
