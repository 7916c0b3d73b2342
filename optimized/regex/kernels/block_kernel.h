// Ways to take a minimal DFA through a block of text faster than one load a byte.
#pragma once

#include <memory>
#include <optional>

#include "optimized/regex/automata/dfa.h"
#include "optimized/regex/kernels/run.h"
#include "optimized/regex/kernels/speculation.h"
#include "optimized/regex/tuning.h"

namespace arden::regex {

class BlockKernel {
 public:
  virtual ~BlockKernel() = default;

  // Reads one block from the start of `text` and returns its size, which is 0 if the text is too short. Gives nothing
  // if the block is not ASCII and the kernel takes only that.
  virtual std::optional<std::size_t> advance(DfaState& state, Bytes text, Speculation& speculation) const = 0;
  // An estimate, in hundredths of a cycle for each byte.
  virtual std::size_t cost() const = 0;
};

// Each gives null if it does not apply.
std::unique_ptr<BlockKernel> shuffle_kernel(const Dfa& dfa, bool ascii_only, const Tuning& tuning);
std::unique_ptr<BlockKernel> strided_kernel(const Dfa& dfa, bool ascii_only, const Tuning& tuning);
std::unique_ptr<BlockKernel> streams_kernel(const Dfa& dfa, const Tuning& tuning);

}  // namespace arden::regex
