// Rewrites a text as a shorter one, each of whose symbols stands for 2 to 32 bytes.
//
// A string of bytes acts on a DFA as a function from states to states, and many strings act alike. Vector lookups map
// bytes to their classes, pairs of classes to the distinct functions that they make, pairs of those to functions
// again, and so on while the functions are few. None of this depends on the state, so none of it waits.
#pragma once

#include <optional>
#include <vector>

#include "optimized/regex/automata/dfa.h"
#include "optimized/regex/kernels/vectors.h"

namespace arden::regex {

class Stride {
 public:
  // A symbol is the offset of its function in a table with `entry_bytes` for each, counted in eights of bytes.
  // Gives nothing if even pairs of bytes make that table too large.
  static std::optional<Stride> plan(const Dfa& dfa, std::size_t entry_bytes, bool ascii_only, const Tuning& tuning);

  std::size_t bytes_per_symbol() const { return std::size_t{1} << stages_.size(); }
  std::size_t symbol_count() const { return halves_.size() * halves_.size(); }
  std::vector<DfaState> function_of(std::size_t symbol_number) const;

  // `text` is a whole number of symbols, and `symbols` has room for stage_granule more. Fails if the text should be
  // ASCII and is not.
  bool encode(Bytes text, std::uint16_t* symbols) const;

 private:
  const VectorLoops* loops_ = nullptr;
  std::vector<PairStage> stages_;
  std::vector<std::vector<DfaState>> halves_;  // The functions that the last stage pairs.
  std::uint16_t scale_ = 0;
  bool ascii_only_ = false;
};

}  // namespace arden::regex
