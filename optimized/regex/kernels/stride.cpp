#include "optimized/regex/kernels/stride.h"

#include <algorithm>
#include <cstring>

namespace arden::regex {
namespace {

constexpr std::size_t max_symbol_table_bytes = 256 << 10;
// A further stage is worth little if it pushes the table out of the first-level cache.
constexpr std::size_t roomy_symbol_table_bytes = 96 << 10;
constexpr std::size_t max_radix = 127;
// The stages work on this much at a time, which stays in the first-level cache.
constexpr std::size_t stage_chunk = 4096;

}  // namespace

std::optional<Stride> Stride::plan(const Dfa& dfa, std::size_t entry_bytes, bool ascii_only, const Tuning& tuning) {
  Stride stride;
  stride.loops_ = vector_loops(tuning.vectors);
  stride.scale_ = entry_bytes / 8;
  stride.ascii_only_ = ascii_only;
  const std::size_t classes = dfa.classes.count;
  if (classes > max_radix || classes * classes * entry_bytes > max_symbol_table_bytes) return std::nullopt;
  for (std::size_t i = 0; i < classes; ++i) stride.halves_.emplace_back(dfa.column(i).begin(), dfa.column(i).end());
  stride.stages_.push_back(
      {ByteMap(Bytes(dfa.classes.of).first(ascii_only ? 128 : 256)), static_cast<std::uint8_t>(classes)});

  while (stride.symbol_count() <= 256 && 2 * stride.bytes_per_symbol() <= tuning.max_stride) {
    std::vector<std::vector<DfaState>> functions;
    std::vector<std::uint8_t> numbers;
    for (std::size_t symbol = 0; symbol < stride.symbol_count(); ++symbol) {
      std::vector<DfaState> function = stride.function_of(symbol);
      numbers.push_back(std::find(functions.begin(), functions.end(), function) - functions.begin());
      if (numbers.back() == functions.size()) functions.push_back(std::move(function));
    }
    PairStage stage{ByteMap(numbers), static_cast<std::uint8_t>(functions.size())};
    const bool is_cheap = stride.loops_->shuffle_entries > 16 || stage.map.rows.size() <= 12;
    if (!is_cheap || functions.size() * functions.size() * entry_bytes > roomy_symbol_table_bytes) break;
    stride.stages_.push_back(std::move(stage));
    stride.halves_ = std::move(functions);
  }
  return stride;
}

std::vector<DfaState> Stride::function_of(std::size_t symbol_number) const {
  std::vector<DfaState> function = halves_[symbol_number / halves_.size()];
  const std::vector<DfaState>& second = halves_[symbol_number % halves_.size()];
  for (DfaState& state : function) state = second[state];
  return function;
}

bool Stride::encode(Bytes text, std::uint16_t* symbols) const {
  alignas(64) std::array<std::uint8_t, stage_chunk> scratch;
  while (!text.empty()) {
    const std::size_t whole_granules = std::min(text.size() / stage_granule * stage_granule, stage_chunk);
    Bytes input = text.first(whole_granules > 0 ? whole_granules : text.size());
    text = text.subspan(input.size());
    if (whole_granules == 0) input = {scratch.data(), std::copy(input.begin(), input.end(), scratch.data())};
    for (const PairStage& stage : stages_) {
      const std::size_t padding = -input.size() % stage_granule;
      if (padding > 0) std::memset(&scratch[input.size()], 0, padding);
      const Bytes padded(input.data(), input.size() + padding);
      const bool is_ascii = &stage == &stages_.back() ? loops_->pair_into_offsets(stage, padded, scale_, symbols)
                                                      : loops_->pair_into_bytes(stage, padded, scratch.data());
      if (ascii_only_ && !is_ascii && &stage == &stages_.front()) return false;
      input = {scratch.data(), input.size() / 2};
    }
    symbols += input.size();
  }
  return true;
}

}  // namespace arden::regex
