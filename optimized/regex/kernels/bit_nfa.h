// An NFA of at most 256 characters and no assertions, with one bit for each, for patterns whose DFA is too large.
//
// A bit is set if its node may read the next character. Most nodes lead to their neighbour or to themselves, which
// takes one shift and one mask for all of them together. The other edges are grouped by where they lead.
#pragma once

#include <memory>

#include "optimized/regex/automata/decoder.h"
#include "optimized/regex/automata/nfa.h"
#include "optimized/regex/kernels/run.h"

namespace arden::regex {

class BitRun : public Run {
 public:
  // Null if the NFA does not qualify.
  static std::unique_ptr<BitRun> create(const Nfa& nfa, bool tiny_blocks);

  // Takes over from a lazy DFA.
  virtual void resume(std::span<const NodeId> nodes, PartialCharacter partial) = 0;
  // Whether it outruns a lazy DFA even when that has all that it needs in its cache.
  virtual bool beats_warm_cache() const = 0;
};

}  // namespace arden::regex
