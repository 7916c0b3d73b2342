// Numbers the distinct states of an automaton, in a few flat arrays.
#pragma once

#include <cstdint>
#include <vector>

#include "optimized/regex/ordered/threads.h"

namespace arden::regex::find {

enum class StateId : std::uint32_t {};

class StateStore {
 public:
  // A new state gets the number that was the size.
  StateId intern(const Threads& threads);
  void load(StateId id, Threads& threads) const;

  std::size_t size() const { return heads_.size(); }
  std::size_t bytes() const { return pool_.size() * sizeof(VertexId) + size() * sizeof(Head) + slots_.size() * 4; }
  void clear();

 private:
  struct Head {
    std::uint32_t hash;
    std::uint32_t size;
    std::uint32_t doomed;
    std::uint32_t oldest;
    Beside before;
    Phase phase;
    std::size_t offset;

    bool operator==(const Head&) const = default;
  };

  void grow();

  std::vector<VertexId> pool_;
  std::vector<Head> heads_;
  std::vector<std::uint32_t> slots_;  // Open addressing: a number plus one, or 0.
};

}  // namespace arden::regex::find
