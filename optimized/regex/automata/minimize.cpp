// Hopcroft's minimization: blocks of states split until no byte takes one block into two.
#include <numeric>
#include <utility>

#include "optimized/regex/automata/dfa.h"

namespace arden::regex {
namespace {

class Partition {
 public:
  explicit Partition(std::size_t states) : order_(states), place_(states), block_of_(states), blocks_{{0, 0, states}} {
    std::iota(order_.begin(), order_.end(), 0);
    std::iota(place_.begin(), place_.end(), 0);
  }

  std::size_t size() const { return blocks_.size(); }
  DfaState block_of(DfaState state) const { return block_of_[state]; }
  std::span<const DfaState> members(std::size_t block) const {
    return std::span(order_).subspan(blocks_[block].begin, blocks_[block].end - blocks_[block].begin);
  }

  // At most once for each state between splits.
  void mark(DfaState state) {
    Block& block = blocks_[block_of_[state]];
    if (block.marked_end == block.begin) touched_.push_back(block_of_[state]);
    const DfaState displaced = order_[block.marked_end++];
    std::swap(order_[place_[state]], order_[place_[displaced]]);
    std::swap(place_[state], place_[displaced]);
  }

  // Parts the marked states from the others. The smaller half of each block becomes a new block.
  void split() {
    for (const DfaState id : touched_) {
      const auto [begin, middle, end] = blocks_[id];
      blocks_[id].marked_end = begin;
      if (middle == end) continue;
      Block smaller{begin, begin, middle};
      Block larger{middle, middle, end};
      if (middle - begin > end - middle) std::swap(smaller, larger);
      blocks_[id] = larger;
      blocks_.push_back(smaller);
      for (const DfaState state : members(size() - 1)) block_of_[state] = size() - 1;
    }
    touched_.clear();
  }

 private:
  struct Block {
    std::size_t begin;
    std::size_t marked_end;
    std::size_t end;
  };

  std::vector<DfaState> order_;
  std::vector<DfaState> place_;
  std::vector<DfaState> block_of_;
  std::vector<Block> blocks_;
  std::vector<DfaState> touched_;
};

Partition equivalent_states(const Dfa& dfa) {
  // For each class and target, a linked list of the sources.
  const std::size_t size = dfa.size();
  const auto none = static_cast<DfaState>(size);
  std::vector<DfaState> first_source(dfa.next.size(), none);
  std::vector<DfaState> next_source(dfa.next.size());
  for (std::size_t column = 0; column < dfa.next.size(); column += size) {
    for (std::size_t state = 0; state < size; ++state) {
      next_source[column + state] = std::exchange(first_source[column + dfa.next[column + state]], state);
    }
  }

  Partition partition(size);
  for (std::size_t state = 0; state < size; ++state) {
    if (dfa.accepting[state]) partition.mark(state);
  }
  partition.split();
  // New blocks are the smaller halves, so the list of blocks is also Hopcroft's list of work.
  std::vector<DfaState> splitter;
  for (std::size_t block = 1; block < partition.size(); ++block) {
    splitter.assign(partition.members(block).begin(), partition.members(block).end());
    for (std::size_t column = 0; column < dfa.next.size(); column += size) {
      for (const DfaState target : splitter) {
        for (DfaState source = first_source[column + target]; source != none; source = next_source[column + source]) {
          partition.mark(source);
        }
      }
      partition.split();
    }
  }
  return partition;
}

}  // namespace

Dfa minimized(const Dfa& dfa) {
  const Partition partition = equivalent_states(dfa);
  // Blocks take the order of their first members, which keeps the start first and neighbours close.
  std::vector<std::optional<DfaState>> number_of(partition.size());
  std::vector<DfaState> kept;
  Dfa smaller{.classes = dfa.classes};
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    std::optional<DfaState>& number = number_of[partition.block_of(state)];
    if (number) continue;
    number = kept.size();
    kept.push_back(state);
    smaller.accepting.push_back(dfa.accepting[state]);
  }
  smaller.next.reserve(kept.size() * dfa.classes.count);
  for (std::size_t column = 0; column < dfa.classes.count; ++column) {
    for (const DfaState state : kept) smaller.next.push_back(*number_of[partition.block_of(dfa.column(column)[state])]);
  }
  return smaller;
}

}  // namespace arden::regex
