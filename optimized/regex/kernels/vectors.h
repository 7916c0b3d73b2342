// The loops that use vector instructions, compiled once for each width, and the tables that they read.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <vector>

#include "optimized/regex/kernels/run.h"
#include "optimized/regex/tuning.h"

namespace arden::regex {

using ByteSet = std::bitset<256>;
using NibbleTable = std::array<std::uint8_t, 16>;

// A function on bytes. Without VBMI it is looked up as a square, with a row for each high nibble: one shuffle
// serves all the constant rows, and each other distinct row takes one more.
struct ByteMap {
  explicit ByteMap(Bytes images);

  std::size_t size;
  std::array<std::uint8_t, 256> values{};
  NibbleTable first_of_row{};
  NibbleTable number_of_row{};  // Its place in `rows` plus one, or 0 if it is constant.
  std::vector<NibbleTable> rows;
};

// Maps every byte, and joins neighbours a and b into a * radix + b.
struct PairStage {
  ByteMap map;
  std::uint8_t radix;
};

// A stage reads its input in multiples of this.
inline constexpr std::size_t stage_granule = 256;

// A set of bytes: for the lower and the upper 128, and for each low nibble, a bit for each high nibble.
struct NibbleBitmap {
  explicit NibbleBitmap(const ByteSet& set);

  std::array<NibbleTable, 2> halves{};
};

inline constexpr std::size_t max_probe_offset = 64;

// Three bytes of one literal. A place passes if each byte at its offset, under the mask, has the value.
struct MaskProbes {
  std::array<std::size_t, 3> offsets{};  // ascending
  std::array<std::uint8_t, 3> masks{};
  std::array<std::uint8_t, 3> values{};
};

// Three or four bytes of many literals, in eight buckets. A place passes if some bucket allows them all, as in
// Hyperscan's Teddy.
struct BucketProbes {
  std::size_t count = 4;
  std::array<std::size_t, 4> offsets{};  // ascending
  std::array<NibbleTable, 4> by_low_nibble{};
  std::array<NibbleTable, 4> by_high_nibble{};
  std::array<std::array<std::uint8_t, 128>, 4> by_seven_bits{};
};

// Functions on the states of a small DFA, each as a vector of successors.
class ShuffleRows {
 public:
  ShuffleRows(std::size_t rows, std::size_t states);

  static std::size_t row_bytes_for(std::size_t states) { return states <= 16 ? 16 : 64; }
  std::size_t row_bytes() const { return row_bytes_; }
  const std::uint8_t* data() const { return reinterpret_cast<const std::uint8_t*>(lines_.data()); }
  void set(std::size_t row, std::span<const std::uint16_t> successors);

 private:
  struct alignas(64) Line {
    std::array<std::uint8_t, 64> bytes;
  };

  std::size_t row_bytes_;
  std::vector<Line> lines_;
};

struct VectorLoops {
  // The entries that one instruction looks up: 16 or 64.
  std::size_t shuffle_entries;

  // Both return whether the input was all ASCII. The second multiplies each pair by `scale`.
  bool (*pair_into_bytes)(const PairStage& stage, Bytes input, std::uint8_t* output);
  bool (*pair_into_offsets)(const PairStage& stage, Bytes input, std::uint16_t scale, std::uint16_t* output);
  // Takes `state` through the rows at the offsets, which count in eights of bytes.
  std::uint8_t (*compose)(const ShuffleRows& rows, std::span<const std::uint16_t> offsets, std::uint8_t state);
  // The same with a row for each byte.
  std::uint8_t (*compose_bytes)(const ShuffleRows& rows, Bytes text, std::uint8_t state);
  // The length of a prefix of `text` that lies in the set, short of the longest by less than 256.
  std::size_t (*skip)(const NibbleBitmap& set, Bytes text);
  // The first place from `from` on that passes, or the size of the text.
  std::size_t (*find_masks)(const MaskProbes& probes, Bytes text, std::size_t from);
  std::size_t (*find_buckets)(const BucketProbes& probes, Bytes text, std::size_t from);
};

// Null for `none`, and for a width that this machine lacks.
const VectorLoops* vector_loops(Vectors vectors);

}  // namespace arden::regex
