// Inclusion without determinizing the smaller side.
//
// An item claims that whatever one node accepts, a subset of the other pattern's nodes accepts too. It follows from
// any earlier item with the same node and fewer nodes against it, so only those with minimal subsets are explored.
#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "optimized/regex/automata/subsets.h"
#include "optimized/regex/compare/compare.h"

namespace arden::regex {
namespace {

class AntichainSearch {
 public:
  explicit AntichainSearch(const Nfa& nfa) : nfa_(nfa), subsets_(nfa) {}

  // For equivalence both inclusions share the queue, so the witness is the shortest of either.
  std::optional<PatternComparison> run(Relation relation, std::size_t max_steps) {
    reach({subsets_.start(0), subsets_.start(1), Side::left}, {0});
    if (relation == Relation::equal) reach({subsets_.start(1), subsets_.start(0), Side::right}, {1});
    std::vector<NodeId> targets;
    for (std::uint32_t index = 0; index < items_.size(); ++index) {
      const Item item = items_[index];
      if (item.is_superseded) continue;
      if (subsets_.accepts(item.node) && !subsets_.accepts(item.against))
        return refutation(nfa_, arrivals_, index, item.side);
      for (std::uint32_t number = 0; number + 1 < nfa_.alphabet.size(); ++number) {
        const Letter letter{number};
        const SubsetId reached = subsets_.step(item.node, letter);
        const SubsetId against = reached == SubsetId::dead ? reached : subsets_.step(item.against, letter);
        targets.assign(subsets_.nodes(reached).begin(), subsets_.nodes(reached).end());
        for (const NodeId target : targets) {
          if (steps() > max_steps) break;
          reach({subsets_.intern({&target, 1}, subsets_.before(reached)), against, item.side, item.depth + 1},
                {index, letter});
        }
        if (steps() > max_steps) return std::nullopt;
      }
    }
    return PatternComparison{.holds = true};
  }

 private:
  struct Item {
    SubsetId node;  // a subset of one
    SubsetId against;
    Side side;
    std::uint32_t depth = 0;
    bool is_superseded = false;
  };

  std::size_t steps() const { return steps_ + subsets_.work(); }

  bool includes(SubsetId larger, SubsetId smaller) {
    const std::span<const NodeId> outer = subsets_.nodes(larger);
    const std::span<const NodeId> inner = subsets_.nodes(smaller);
    steps_ += 2 + (inner.size() <= outer.size() ? outer.size() / 2 : 0);
    return inner.size() <= outer.size() && std::includes(outer.begin(), outer.end(), inner.begin(), inner.end());
  }

  void reach(const Item& item, Arrival arrival) {
    if (includes(item.against, item.node)) return;
    std::vector<std::uint32_t>& minimal = antichains_[{item.node, item.side}];
    if (std::any_of(minimal.begin(), minimal.end(),
                    [&](std::uint32_t known) { return includes(item.against, items_[known].against); }))
      return;
    std::erase_if(minimal, [&](std::uint32_t known) {
      if (!includes(items_[known].against, item.against)) return false;
      // One that is nearer the start must still be explored, since it may lead to a shorter witness.
      items_[known].is_superseded = items_[known].depth == item.depth;
      return true;
    });
    minimal.push_back(items_.size());
    items_.push_back(item);
    arrivals_.push_back(arrival);
    steps_ += steps_of_item;
  }

  const Nfa& nfa_;
  Subsets subsets_;
  std::vector<Item> items_;
  std::vector<Arrival> arrivals_;
  absl::flat_hash_map<std::pair<SubsetId, Side>, std::vector<std::uint32_t>> antichains_;
  std::size_t steps_ = 0;
};

}  // namespace

std::optional<PatternComparison> compare_antichains(const Nfa& nfa, Relation relation, std::size_t max_steps) {
  return AntichainSearch(nfa).run(relation, max_steps);
}

}  // namespace arden::regex
