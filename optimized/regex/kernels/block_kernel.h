// Ways to take a minimal DFA through a block of text faster than one load a byte.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "optimized/regex/automata/dfa.h"
#include "optimized/regex/kernels/run.h"
#include "optimized/regex/kernels/speculation.h"
#include "optimized/regex/maker.h"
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

// It gives null if it does not apply.
using KernelMaker = std::unique_ptr<BlockKernel>(const Dfa& dfa, bool ascii_only, const Tuning& tuning);

struct KernelRow {
  std::string_view name;
  std::string_view summary;
  KernelMaker* make;
  bool uses_vectors = false;  // Only these are also built for the part of a DFA that ASCII reaches.
  std::size_t forced_stride = Tuning{.vectors = Vectors::none}.max_stride;
};

// The first that applies is taken, and the harness has an engine that forces each.
inline constexpr std::array block_kernels = {
    KernelRow{"shuffle", "composed shuffles", ARDEN_MAKER(KernelMaker, shuffle_kernel), true},
    KernelRow{"strided", "streams of several bytes a step", ARDEN_MAKER(KernelMaker, strided_kernel), true, 4},
};

// For what they leave.
std::unique_ptr<BlockKernel> streams_kernel(const Dfa& dfa, const Tuning& tuning);

}  // namespace arden::regex
