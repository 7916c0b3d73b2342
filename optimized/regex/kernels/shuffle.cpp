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
  ShuffleKernel(Stride stride, std::size_t row_bytes, const Tuning& tuning)
      : stride_(std::move(stride)),
        loops_(*vector_loops(tuning.vectors)),
        row_bytes_(row_bytes),
        least_bytes_(tuning.tiny_blocks ? 0 : 64),
        lines_((stride_.symbol_count() * row_bytes + sizeof(Line) - 1) / sizeof(Line)) {
    for (std::size_t symbol = 0; symbol < stride_.symbol_count(); ++symbol) {
      const std::size_t offset = symbol * row_bytes;
      std::ranges::copy(stride_.function_of(symbol), &lines_[offset / sizeof(Line)].bytes[offset % sizeof(Line)]);
    }
  }

  std::size_t advance(DfaState& state, Bytes text, Speculation& /*unused*/) const override {
    const std::size_t size = std::min(text.size(), block_bytes) & -stride_.bytes_per_symbol();
    alignas(64) std::array<std::uint16_t, block_bytes / 2 + stage_granule> symbols;
    if (size < least_bytes_ || !stride_.encode(text.first(size), symbols.data())) return 0;
    state = loops_.compose(reinterpret_cast<const std::uint8_t*>(lines_.data()), row_bytes_,
                           {symbols.data(), size / stride_.bytes_per_symbol()}, state);
    return size;
  }

  std::size_t cost() const override { return (row_bytes_ == 16 ? 65 : 105) / stride_.bytes_per_symbol(); }

 private:
  static constexpr std::size_t block_bytes = 4096;

  struct alignas(64) Line {
    std::array<std::uint8_t, 64> bytes;
  };

  Stride stride_;
  const VectorLoops& loops_;
  std::size_t row_bytes_;
  std::size_t least_bytes_;
  std::vector<Line> lines_;
};

}  // namespace

std::unique_ptr<BlockKernel> shuffle_kernel(const Dfa& dfa, bool ascii_only, const Tuning& tuning) {
  const VectorLoops* loops = vector_loops(tuning.vectors);
  if (loops == nullptr || dfa.size() > (loops->permutes_widely ? 64 : 16)) return nullptr;
  const std::size_t row_bytes = dfa.size() <= 16 ? 16 : 64;
  std::optional<Stride> stride = Stride::plan(dfa, row_bytes, ascii_only, tuning);
  return stride ? std::make_unique<ShuffleKernel>(std::move(*stride), row_bytes, tuning) : nullptr;
}

}  // namespace arden::regex
