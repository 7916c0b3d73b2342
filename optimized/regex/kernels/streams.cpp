// A DFA of any size, run on eight segments at once: over bytes, or over the symbols of a Stride.
#include <algorithm>

#include "optimized/regex/kernels/block_kernel.h"
#include "optimized/regex/kernels/stride.h"

namespace arden::regex {
namespace {

// A column for each symbol, with the successor of every state. One more entry serves a guess that has run into the
// sink: it names the state to which the symbol most often leads, such as the start of a record after a newline.
struct GuessingTable {
  explicit GuessingTable(const Dfa& dfa) : lost(dfa.size()), height((dfa.size() + 4) / 4 * 4), sink(lost) {
    for (std::size_t state = 0; state < dfa.size(); ++state) {
      if (dfa.is_sink(state) && (sink == lost || !dfa.accepting[state])) sink = state;
    }
  }

  void add_column(std::span<const DfaState> successors) {
    votes.assign(lost + 1, 0);
    DfaState likeliest = 0;
    for (const DfaState target : successors) {
      if (target != sink && ++votes[target] > votes[likeliest]) likeliest = target;
    }
    cells.insert(cells.end(), successors.begin(), successors.end());
    cells.insert(cells.end(), height - lost, likeliest);
  }

  std::size_t lost;
  std::size_t height;
  std::size_t sink;
  std::vector<DfaState> cells;
  std::vector<DfaState> votes;
};

template <class Columns>
struct TableMachine {
  std::size_t step(std::size_t state, std::size_t symbol) const { return columns(symbol)[state]; }
  std::size_t guess(std::size_t state, std::size_t symbol) const {
    const std::size_t next = step(state, symbol);
    const std::size_t recovered = step(lost, symbol);
    return next == sink ? recovered : next;
  }

  Columns columns;
  std::size_t sink;
  std::size_t lost;
};

template <class Columns, class Symbol>
DfaState speculate(const GuessingTable& table, Columns columns, DfaState state, std::span<const Symbol> block,
                   Speculation& speculation) {
  return speculation.run(TableMachine<Columns>{columns, table.sink, table.lost}, std::size_t{state}, block);
}

class StreamsKernel : public BlockKernel {
 public:
  StreamsKernel(const Dfa& dfa, const Tuning& tuning) : table_(dfa), tiny_blocks_(tuning.tiny_blocks) {
    for (std::size_t byte_class = 0; byte_class < dfa.classes.count; ++byte_class)
      table_.add_column(dfa.column(byte_class));
    for (std::size_t byte = 0; byte < 256; ++byte) columns_[byte] = &table_.cells[dfa.classes.of[byte] * table_.height];
  }

  std::optional<std::size_t> advance(DfaState& state, Bytes text, Speculation& speculation) const override {
    const std::size_t size = block_size(text.size(), tiny_blocks_);
    const auto column_of = [columns = columns_.data()](std::size_t byte) { return columns[byte]; };
    if (size > 0) state = speculate(table_, column_of, state, text.first(size), speculation);
    return size;
  }

  std::size_t cost() const override { return 100; }

 private:
  GuessingTable table_;
  std::array<const DfaState*, 256> columns_{};
  bool tiny_blocks_;
};

class StridedKernel : public BlockKernel {
 public:
  StridedKernel(GuessingTable table, Stride stride, const Tuning& tuning)
      : table_(std::move(table)), stride_(std::move(stride)), tiny_blocks_(tuning.tiny_blocks) {
    for (std::size_t symbol = 0; symbol < stride_.symbol_count(); ++symbol)
      table_.add_column(stride_.function_of(symbol));
  }

  std::optional<std::size_t> advance(DfaState& state, Bytes text, Speculation& speculation) const override {
    const std::size_t count = block_size(text.size() / stride_.bytes_per_symbol(), tiny_blocks_);
    const std::size_t size = count * stride_.bytes_per_symbol();
    alignas(64) std::array<std::uint16_t, lanes * long_segment + stage_granule> symbols;
    if (count == 0) return 0;
    if (!stride_.encode(text.first(size), symbols.data())) return std::nullopt;
    const auto column_of = [cells = table_.cells.data()](std::size_t offset) { return cells + 4 * offset; };
    state = speculate(table_, column_of, state, std::span<const std::uint16_t>(symbols.data(), count), speculation);
    return size;
  }

  // Guesses can be wrong, so a shuffle of the same stride is preferred.
  std::size_t cost() const override { return 120 / stride_.bytes_per_symbol(); }

 private:
  GuessingTable table_;
  Stride stride_;
  bool tiny_blocks_;
};

}  // namespace

std::unique_ptr<BlockKernel> streams_kernel(const Dfa& dfa, const Tuning& tuning) {
  return std::make_unique<StreamsKernel>(dfa, tuning);
}

std::unique_ptr<BlockKernel> strided_kernel(const Dfa& dfa, bool ascii_only, const Tuning& tuning) {
  if (vector_loops(tuning.vectors) == nullptr) return nullptr;
  GuessingTable table(dfa);
  std::optional<Stride> stride = Stride::plan(dfa, table.height * sizeof(DfaState), ascii_only, tuning);
  return stride ? std::make_unique<StridedKernel>(std::move(table), std::move(*stride), tuning) : nullptr;
}

}  // namespace arden::regex
