#include "optimized/flow/decide.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <optional>
#include <queue>

#include "optimized/flow/automaton.h"

namespace arden::optimized::flow {
namespace {

using syntax::flow::Atom;
using syntax::flow::Both;
using syntax::flow::Graph;
using syntax::flow::Node;
using Outcome = Decision::Outcome;

class Search {
 public:
  Search(const Graph& before, const Graph& after, std::size_t allowance)
      : graphs_{&before, &after},
        allowance_(allowance),
        diagrams_(allowance_),
        before_(before, subjects_, diagrams_, allowance_),
        after_(after, subjects_, diagrams_, allowance_) {
    subjects_.add(before);
    subjects_.add(after);
  }

  Decision run() {
    add_pair(before_.start(), after_.start(), no_step);
    while (!waiting_.empty()) {
      const Pair pair = pairs_[waiting_.top().second];
      waiting_.pop();
      if (std::optional<Decision> decision = explore(pair)) return *std::move(decision);
    }
    Decision decision{.outcome = Outcome::same};
    for (const Pair& pair : pairs_) decision.pairs.push_back({before_[pair.before], after_[pair.after]});
    return decision;
  }

 private:
  static constexpr std::size_t no_step = ~std::size_t{0};

  struct Pair {
    StateId before{};
    StateId after{};
    std::size_t reached_by = no_step;
  };
  // A pair of diagram nodes, and how the search came to it.
  struct Step {
    enum class Edge : std::uint8_t { action, below, not_below };

    Diagram before{};
    Diagram after{};
    std::size_t parent = no_step;
    Edge edge = Edge::action;
  };

  // Places that have been seen least often go first. Otherwise a loop that sets n flags would hold up all that follows
  // it for 2ⁿ pairs.
  void add_pair(StateId before, StateId after, std::size_t reached_by) {
    if (!known_pairs_.emplace(before, after).second) return;
    allowance_.use(2 + (before_[before].flags.size() + after_[after].flags.size()) / 4);
    waiting_.emplace(visits_[{before_[before].node, after_[after].node}]++, pairs_.size());
    pairs_.push_back({before, after, reached_by});
  }

  void add_step(Step step) {
    if (!known_steps_.emplace(step.before, step.after).second) return;
    allowance_.use();
    steps_.push_back(step);
  }

  Diagrams::Question question_at(const Step& step) const {
    return std::min(diagrams_.question_of(step.before), diagrams_.question_of(step.after));
  }

  std::optional<Decision> explore(const Pair& pair) {
    std::size_t number = steps_.size();
    add_step({before_.diagram_of(pair.before), after_.diagram_of(pair.after), pair.reached_by});
    for (; number < steps_.size(); ++number) {
      const Step step = steps_[number];
      const Diagrams::Question asked = question_at(step);
      if (asked.subject == SubjectId::none) {
        if (std::optional<Decision> decision = compare_leaves(number)) return decision;
        continue;
      }
      add_step({diagrams_.below(step.before, asked), diagrams_.below(step.after, asked), number, Step::Edge::below});
      add_step({diagrams_.not_below(step.before, asked), diagrams_.not_below(step.after, asked), number,
                Step::Edge::not_below});
    }
    return std::nullopt;
  }

  std::optional<Decision> compare_leaves(std::size_t number) {
    const auto before = static_cast<StateId>(diagrams_.leaf_of(steps_[number].before));
    const auto after = static_cast<StateId>(diagrams_.leaf_of(steps_[number].after));
    const Node* const left = before_.node_of(before);
    const Node* const right = after_.node_of(after);
    for (const auto& [graph, node] : {std::pair(graphs_.before, left), std::pair(graphs_.after, right)}) {
      if (node && node->kind == Node::Kind::check) {
        return Decision{.outcome = Outcome::unset_flag, .graph = graph, .check = node};
      }
    }
    if (!left && !right) return std::nullopt;
    if (!left || !right || left->kind != right->kind || left->name != right->name) {
      return Decision{.outcome = Outcome::differ, .witness = witness_of(number)};
    }
    if (left->kind == Node::Kind::action) add_pair(before_.after_action(before), after_.after_action(after), number);
    return std::nullopt;
  }

  // Each subject gets the value nearest to 0 that answers its questions as the search did.
  std::vector<Atom> witness_of(std::size_t last) const {
    std::vector<Atom> witness(1);
    for (const Step* step = &steps_[last]; step->parent != no_step; step = &steps_[step->parent]) {
      if (step->edge == Step::Edge::action) {
        witness.emplace_back();
        continue;
      }
      const auto [subject, cut] = question_at(steps_[step->parent]);
      std::int64_t& value = witness.back()[std::string(subjects_.name_of(subject))];
      value = step->edge == Step::Edge::below ? std::min(value, cut - 1) : std::max(value, cut);
    }
    std::ranges::reverse(witness);
    return witness;
  }

  Both<const Graph*> graphs_;
  Allowance allowance_;
  Subjects subjects_;
  Diagrams diagrams_;
  Automaton before_;
  Automaton after_;

  std::vector<Pair> pairs_;
  absl::flat_hash_set<std::pair<StateId, StateId>> known_pairs_;
  absl::flat_hash_map<std::pair<syntax::flow::NodeId, syntax::flow::NodeId>, std::size_t> visits_;
  using Turn = std::pair<std::size_t, std::size_t>;  // earlier visits to the two nodes, and the pair's number
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> waiting_;
  std::vector<Step> steps_;
  absl::flat_hash_set<std::pair<Diagram, Diagram>> known_steps_;
};

Decision search(const Graph& before, const Graph& after, std::size_t allowance) {
  try {
    return Search(before, after, allowance).run();
  } catch (const TooLarge&) {
    return {};
  }
}

// Whether some node keeps a flag that the node before it neither keeps nor sets.
bool may_lack_a_value(const Graph& graph) {
  for (const Node& node : graph.nodes) {
    for (const syntax::flow::NodeId next : node.successors()) {
      for (const syntax::flow::FlagId flag : graph[next].kept) {
        const bool sets = node.kind == Node::Kind::set && node.flag == flag;
        if (!sets && !std::ranges::binary_search(node.kept, flag)) return true;
      }
    }
  }
  return !graph.nodes.front().kept.empty();
}

}  // namespace

Decision decide(const Both<Graph>& graphs, std::size_t allowance) {
  Decision decision = search(graphs.before, graphs.after, allowance);
  if (decision.outcome != Outcome::differ) return decision;
  // The search stopped at the difference, and a flag without a value may lie beyond it.
  for (const Graph* graph : {&graphs.before, &graphs.after}) {
    if (!may_lack_a_value(*graph)) continue;
    if (Decision alone = search(*graph, *graph, allowance); alone.outcome == Outcome::unset_flag) return alone;
  }
  return decision;
}

}  // namespace arden::optimized::flow
