// The subset construction over letters, one step at a time.
//
// A state is the set of nodes reached by reading the last character, with the kind of that character. Assertions
// are settled on the next step, when both neighbours are known.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "optimized/regex/automata/nfa.h"

namespace arden::regex {

// No continuation is accepted from `dead`. A search that has found its match is in `found` for good.
enum class SubsetId : std::uint32_t { dead, found };

class Subsets {
 public:
  explicit Subsets(const Nfa& nfa);

  SubsetId start(std::size_t pattern = 0) { return intern({&nfa_.starts[pattern], 1}, Neighbour::edge); }
  // `nodes` ascend, and lie outside this object.
  SubsetId intern(std::span<const NodeId> nodes, Neighbour before);
  SubsetId step(SubsetId from, Letter letter);
  // Whether the text may end here.
  bool accepts(SubsetId subset);

  std::span<const NodeId> nodes(SubsetId subset) const;
  Neighbour before(SubsetId subset) const { return entry(subset).before; }
  std::size_t size() const { return entries_.size(); }
  std::size_t bytes() const { return pool_.size() * sizeof(NodeId) + size() * sizeof(Entry) + slots_.size() * 4; }
  // A count of elementary steps, for budgets.
  std::size_t work() const { return work_; }
  void clear();

 private:
  struct Entry {
    std::size_t offset = 0;
    std::uint32_t size = 0;
    std::uint32_t hash = 0;
    Neighbour before = Neighbour::other;
  };

  const Entry& entry(SubsetId subset) const { return entries_[static_cast<std::size_t>(subset)]; }
  void close(SubsetId subset, Neighbour after);
  void grow_slots();

  const Nfa& nfa_;
  Closure closure_;
  std::optional<std::pair<SubsetId, Neighbour>> closed_;  // What `closure_` holds.
  std::vector<NodeId> pool_;
  std::vector<Entry> entries_;
  std::vector<SubsetId> slots_;  // Open addressing; `dead` marks a free slot.
  std::vector<NodeId> targets_;
  std::size_t work_ = 0;
};

}  // namespace arden::regex
