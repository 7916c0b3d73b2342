#include "cfront/graphs/assembly.h"

#include <algorithm>
#include <optional>

namespace arden::cfront {
namespace {

using syntax::flow::FlagId;
using syntax::flow::Node;
using syntax::flow::NodeId;

// Works on nodes that are numbered as the steps are, and numbers them anew at the end.
class Assembler {
 public:
  explicit Assembler(Draft draft) : draft_(std::move(draft)), sources_(draft_.steps.size()) {
    for (Step& step : draft_.steps) {
      step.node.next = static_cast<NodeId>(draft_.step_at(step.next));
      step.node.otherwise = static_cast<NodeId>(draft_.step_at(step.otherwise));
    }
  }

  Assembled run(std::string file) {
    Assembled result{.graph = {.file = std::move(file)}};
    std::vector<std::vector<NodeId>> checks;  // by FlagId
    std::map<const Local*, FlagId> ids;
    for (const NodeId id : reached_from(NodeId::start)) {
      for (const NodeId next : node(id).successors()) sources_[index_of(next)].push_back(id);
      const Local* const flag = step(id).flag;
      if (flag == nullptr) continue;
      if (ids.try_emplace(flag, static_cast<FlagId>(checks.size())).second) {
        checks.emplace_back();
        flags_.push_back(flag);
        result.graph.flags.push_back(flag->name);
      }
      node(id).flag = ids[flag];
      if (node(id).kind == Node::Kind::check) checks[index_of(ids[flag])].push_back(id);
    }
    for (std::size_t flag = 0; flag < flags_.size(); ++flag) {
      result.surely_set[flags_[flag]] = keep_before(checks[flag], static_cast<FlagId>(flag));
    }
    result.graph.nodes = without_idle_skips();
    return result;
  }

 private:
  Step& step(NodeId id) { return draft_.steps[index_of(id)]; }
  Node& node(NodeId id) { return step(id).node; }

  // Each before those that it leads to, but for loops, which is a good order for the subjects of decision diagrams.
  std::vector<NodeId> reached_from(NodeId start) {
    std::vector<NodeId> order;
    std::vector<bool> seen(draft_.steps.size());
    seen[index_of(start)] = true;
    for (std::vector<NodeId> path{start}; !path.empty();) {
      std::vector<NodeId> unseen = node(path.back()).successors();
      std::erase_if(unseen, [&](NodeId it) { return seen[index_of(it)]; });
      if (unseen.empty()) {
        order.push_back(path.back());
        path.pop_back();
      } else {
        path.push_back(std::ranges::max(unseen));
        seen[index_of(path.back())] = true;
      }
    }
    std::ranges::reverse(order);
    return order;
  }

  // Has the flag kept on the way back from its checks. It has no value at its declaration and outside its block, so a
  // jump into the block finds it without one. Tells whether every way back ends where it is set.
  bool keep_before(std::vector<NodeId> pending, FlagId id) {
    const Local* const flag = flags_[index_of(id)];
    const Draft::Stretch block = draft_.blocks.at(flag->block);
    bool is_surely_set = true;
    while (!pending.empty()) {
      const NodeId at = pending.back();
      pending.pop_back();
      const bool is_outside = index_of(at) < block.begin || index_of(at) >= block.end;
      if (is_outside || (step(at).flag == flag && node(at).kind != Node::Kind::check)) {
        is_surely_set &= !is_outside && node(at).kind == Node::Kind::set;
      } else if (node(at).kept.empty() || node(at).kept.back() != id) {
        node(at).kept.push_back(id);
        pending.insert(pending.end(), sources_[index_of(at)].begin(), sources_[index_of(at)].end());
      }
    }
    return is_surely_set;
  }

  // A skip is idle unless a flag loses its value there. One skip of a cycle stays.
  NodeId past_idle_skips(NodeId id) {
    std::vector<NodeId> passed;
    while (!landings_[index_of(id)]) {
      landings_[index_of(id)] = id;
      passed.push_back(id);
      if (node(id).kind == Node::Kind::skip && node(id).kept == node(node(id).next).kept) id = node(id).next;
    }
    const NodeId landing = *landings_[index_of(id)];
    for (const NodeId skipped : passed) landings_[index_of(skipped)] = landing;
    return landing;
  }

  std::vector<Node> without_idle_skips() {
    landings_.resize(draft_.steps.size());
    for (const NodeId id : reached_from(NodeId::start)) past_idle_skips(id);
    const auto renumber = [](Node& it, const auto& numbers) {
      it.next = it.kind == Node::Kind::finish ? NodeId::start : numbers[index_of(it.next)].value_or(NodeId::start);
      it.otherwise = it.branches() ? numbers[index_of(it.otherwise)].value_or(NodeId::start) : NodeId::start;
    };
    for (Step& it : draft_.steps) renumber(it.node, landings_);
    std::vector<Node> nodes;
    std::vector<std::optional<NodeId>> numbers(draft_.steps.size());
    for (const NodeId id : reached_from(*landings_.front())) {
      numbers[index_of(id)] = static_cast<NodeId>(nodes.size());
      nodes.push_back(std::move(node(id)));
    }
    for (Node& it : nodes) renumber(it, numbers);
    return nodes;
  }

  Draft draft_;
  std::vector<const Local*> flags_;              // by FlagId
  std::vector<std::vector<NodeId>> sources_;     // by step
  std::vector<std::optional<NodeId>> landings_;  // by step
};

}  // namespace

Assembled assemble(Draft draft, std::string file) { return Assembler(std::move(draft)).run(std::move(file)); }

}  // namespace arden::cfront
