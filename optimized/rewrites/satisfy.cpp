#include "optimized/rewrites/satisfy.h"

#include <algorithm>
#include <queue>

#include "optimized/rewrites/unfolding.h"

namespace arden::rewrites {
namespace {

// So many states are taken in the order found, which gives a shortest text.
constexpr std::size_t taken_breadth_first = 2000;

// Sets of demands, in a trie that finds the subsets of a given one.
class Subsets {
 public:
  void add(PastId past, const Demands& demands) {
    Node node = child(root, Formula{static_cast<std::uint32_t>(past)});
    for (const Formula demand : demands) node = child(node, demand);
    forks_[node].is_member = true;
  }

  bool has_subset(PastId past, const Demands& demands, bool proper, Work& work) const {
    const auto top = children_.find({root, Formula{static_cast<std::uint32_t>(past)}});
    return top != children_.end() && search(top->second, demands, proper, work);
  }

 private:
  using Node = std::uint32_t;
  static constexpr Node root = 0;

  struct Fork {
    bool is_member = false;
    std::uint32_t children = 0;
    Formula last_label{};
  };

  Node child(Node parent, Formula label) {
    const auto [known, is_new] = children_.try_emplace({parent, label}, forks_.size());
    if (!is_new) return known->second;
    forks_[parent] = {forks_[parent].is_member, forks_[parent].children + 1, label};
    forks_.emplace_back();
    return known->second;
  }

  bool search(Node node, std::span<const Formula> rest, bool must_skip, Work& work) const {
    // Most of a long set is a path with no forks.
    for (; forks_[node].children == 1 && !forks_[node].is_member; work.spend(2)) {
      const auto place = std::ranges::lower_bound(rest, forks_[node].last_label);
      if (place == rest.end() || *place != forks_[node].last_label) return false;
      must_skip &= place == rest.begin();
      node = children_.at({node, *place});
      rest = {place + 1, rest.end()};
    }
    if (forks_[node].is_member && !(must_skip && rest.empty())) return true;
    const Work::Level level(work);
    for (std::size_t i = 0, left = forks_[node].children; i < rest.size() && left > 0; ++i) {
      work.spend(2);
      const auto below = children_.find({node, rest[i]});
      if (below == children_.end()) continue;
      if (search(below->second, rest.subspan(i + 1), must_skip && i == 0, work)) return true;
      --left;
    }
    return false;
  }

  absl::flat_hash_map<std::pair<Node, Formula>, Node> children_;
  std::vector<Fork> forks_ = {Fork{}};
};

class Search {
 public:
  Search(Formula root, Circuit& circuit, const Terms& terms, Work& work)
      : unfolding_(root, circuit, terms, work), work_(work) {
    reach({{.demands = {root}}});
  }

  std::optional<Model> run() {
    std::size_t next = 0;
    for (; !found_ && next < std::min(states_.size(), taken_breadth_first); ++next) expand(next);
    // Then the states with the fewest demands go first, since they cover the most, and of those the deepest, since a
    // difference may lie behind long counts.
    std::priority_queue<std::tuple<std::int64_t, std::uint32_t, std::int64_t>> waiting;
    while (!found_) {
      for (; next < states_.size(); ++next) {
        waiting.emplace(-std::ssize(states_[next].move.demands), states_[next].depth, -static_cast<std::int64_t>(next));
      }
      if (waiting.empty()) break;
      const std::size_t best = -std::get<2>(waiting.top());
      waiting.pop();
      if (!seen_.has_subset(states_[best].move.past, states_[best].move.demands, true, work_)) expand(best);
    }
    return found_;
  }

 private:
  struct State {
    Unfolding::Move move;
    std::uint32_t parent = 0;
    std::uint32_t depth = 0;
    char32_t letter = 0;
  };

  void expand(std::size_t number) {
    const State& from = states_[number];
    for (std::size_t letter = 0; letter < unfolding_.samples().size() && !found_; ++letter) {
      moves_.clear();
      unfolding_.add_moves(from.move.past, from.move.demands, letter, moves_);
      for (Unfolding::Move& move : moves_) {
        if (found_ || seen_.has_subset(move.past, move.demands, false, work_)) continue;
        reach({std::move(move), static_cast<std::uint32_t>(number), from.depth + 1, unfolding_.samples()[letter]});
      }
    }
  }

  void reach(State state) {
    work_.spend(64 + 16 * state.move.demands.size());
    work_.allow_states(states_.size() + 1);
    seen_.add(state.move.past, state.move.demands);
    const State& last = states_.emplace_back(std::move(state));
    const std::optional<Unfolding::Move> ending = unfolding_.ending(last.move.past, last.move.demands);
    if (!ending) return;
    found_ = Model{std::u32string(last.depth, 0), ending->begins ? last.depth : 0};
    for (const State* on = &last; on->depth > 0; on = &states_[on->parent]) {
      found_->text[on->depth - 1] = on->letter;
      if (on->move.begins) found_->begins = on->depth - 1;
    }
  }

  Unfolding unfolding_;
  Work& work_;
  std::deque<State> states_;
  Subsets seen_;
  std::vector<Unfolding::Move> moves_;
  std::optional<Model> found_;
};

}  // namespace

std::optional<Model> satisfy(Formula root, Circuit& circuit, const Terms& terms, Work& work) {
  if (root == Formula::never) return std::nullopt;
  return Search(root, circuit, terms, work).run();
}

}  // namespace arden::rewrites
