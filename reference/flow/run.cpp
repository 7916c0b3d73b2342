#include "reference/flow/run.h"

#include <algorithm>
#include <optional>
#include <set>

#include "reference/budget.h"

namespace arden::reference::flow {
namespace {

using syntax::flow::Node;
using syntax::flow::NodeId;
using syntax::flow::Range;
using syntax::flow::Setting;

State arrive(const Graph& graph, NodeId node, std::vector<Setting> flags) {
  std::erase_if(flags, [&](const Setting& it) { return !std::ranges::binary_search(graph[node].kept, it.flag); });
  return {node, std::move(flags)};
}

// Whether the value is among the node's, or nothing if that may depend on where in the range it lies.
std::optional<bool> is_among(Range value, const Node& node) {
  spend(node.values.size());
  const auto covers = [&](Range it) { return it.low <= value.low && value.high <= it.high; };
  const auto misses = [&](Range it) { return it.high < value.low || value.high < it.low; };
  if (std::ranges::any_of(node.values, covers)) return true;
  if (std::ranges::all_of(node.values, misses)) return false;
  return std::nullopt;
}

}  // namespace

Leg run_leg(const Graph& graph, State state, const Knowledge& known) {
  std::vector<Leg::Visit> passed;
  const auto halt = [&](Leg::Halt how) { return Leg{std::move(passed), how, state}; };
  for (std::set<State> seen; seen.insert(state).second;) {
    spend(4 + state.flags.size());
    const Node& node = graph[state.node];
    const auto flag = std::ranges::find(state.flags, node.flag, &Setting::flag);
    std::optional<bool> held = true;
    switch (node.kind) {
      case Node::Kind::action:
        return halt(Leg::Halt::action);
      case Node::Kind::finish:
        return halt(Leg::Halt::finish);
      case Node::Kind::test:
        held = is_among(known(node.name), node);
        if (!held) return halt(Leg::Halt::open);
        break;
      case Node::Kind::check:
        if (flag == state.flags.end()) return halt(Leg::Halt::unset);
        held = is_among({flag->value, flag->value}, node);
        break;
      case Node::Kind::set:
        if (flag != state.flags.end()) state.flags.erase(flag);
        state.flags.push_back({node.flag, node.value});
        std::ranges::sort(state.flags);
        break;
      case Node::Kind::skip:
        break;
    }
    passed.push_back({state.node, *held});
    state = arrive(graph, *held ? node.next : node.otherwise, std::move(state.flags));
  }
  return halt(Leg::Halt::spin);
}

State after_action(const Graph& graph, const Leg& leg) {
  return arrive(graph, graph[leg.last.node].next, leg.last.flags);
}

bool halt_alike(const Both<Graph>& graphs, const Both<Leg>& legs) {
  const Leg::Halt halt = legs.before.halt;
  if (halt != legs.after.halt) return false;
  if (halt != Leg::Halt::action) return halt == Leg::Halt::finish || halt == Leg::Halt::spin;
  return graphs.before[legs.before.last.node].name == graphs.after[legs.after.last.node].name;
}

}  // namespace arden::reference::flow
