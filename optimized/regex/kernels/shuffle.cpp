// A DFA of at most 16 states, or 64 with VBMI, run with one byte shuffle for each symbol of a Stride.
//
// A table walk waits for a load at every step, because the next address depends on the state. Here a row holds the
// successor of every state and is loaded from the symbol alone. Nothing is guessed, so automata that count are as
// fast as any.
#include <algorithm>

#include "optimized/regex/kernels/block_kernel.h"
#include "optimized/regex/kernels/stride.h"

namespace arden::regex {
namespace {

class ShuffleKernel : public BlockKernel {
 public:
  ShuffleKernel(Stride stride, std::size_t states, const VectorLoops& loops)
      : stride_(std::move(stride)), loops_(loops), rows_(stride_.symbol_count(), states) {
    for (std::size_t symbol = 0; symbol < stride_.symbol_count(); ++symbol)
      rows_.set(symbol, stride_.function_of(symbol));
  }

  std::optional<std::size_t> advance(DfaState& state, Bytes text, Speculation& /*unused*/) const override {
    const std::size_t size = std::min(text.size(), block_bytes) & -stride_.bytes_per_symbol();
    alignas(64) std::array<std::uint16_t, block_bytes / 2 + stage_granule> symbols;
    if (!stride_.encode(text.first(size), symbols.data())) return std::nullopt;
    state = loops_.compose(rows_, {symbols.data(), size / stride_.bytes_per_symbol()}, state);
    return size;
  }

  std::size_t cost() const override { return (rows_.row_bytes() == 16 ? 65 : 105) / stride_.bytes_per_symbol(); }

 private:
  static constexpr std::size_t block_bytes = 4096;

  Stride stride_;
  const VectorLoops& loops_;
  ShuffleRows rows_;
};

}  // namespace

std::unique_ptr<BlockKernel> shuffle_kernel(const Dfa& dfa, bool ascii_only, const Tuning& tuning) {
  const VectorLoops* loops = vector_loops(tuning.vectors);
  if (loops == nullptr || dfa.size() > loops->shuffle_entries) return nullptr;
  std::optional<Stride> stride = Stride::plan(dfa, ShuffleRows::row_bytes_for(dfa.size()), ascii_only, tuning);
  return stride ? std::make_unique<ShuffleKernel>(std::move(*stride), dfa.size(), *loops) : nullptr;
}

}  // namespace arden::regex
