// The inner loops of searches for spans, compiled once for each width of vector.
#pragma once

#include <array>
#include <cstdint>

#include "optimized/regex/classes/vector_class.h"

namespace arden::regex::find {

inline constexpr std::size_t max_probes = 6;
inline constexpr std::size_t max_probe_reach = 32;

// Tests of the bytes at a few offsets from a place. The middle two kinds are Hyperscan's Teddy: each lookup gives the
// buckets, of eight, that allow the byte, and a place passes if some bucket is allowed by all.
struct Probes {
  enum class Kind : std::uint8_t {
    equal,         // The byte, under a mask, has a value: up to three probes.
    low_nibble,    // one lookup for each of up to six
    both_nibbles,  // two lookups for each of up to four
    member         // The same lookups, with a bit for each high nibble, test that the byte is in a set: up to four.
  };

  Kind kind = Kind::equal;
  std::size_t count = 0;
  std::size_t reach = 0;     // The greatest offset.
  std::size_t shortest = 1;  // No place passes that has fewer bytes after it.
  std::array<std::size_t, max_probes> offsets{};
  std::array<std::uint8_t, max_probes> masks{};
  std::array<std::uint8_t, max_probes> values{};
  std::array<NibbleTable, max_probes> by_low{};
  std::array<NibbleTable, max_probes> by_high{};
};

// The places that passed, among the 64 from `at` on.
struct Passed {
  std::size_t at;
  std::uint64_t places;
};

// Where a class starts or stops covering the text.
struct EdgeScan {
  std::size_t at = 0;
  bool is_inside = false;
};

// Bits 0, 1, 2 and 7 of each of 64 numbers.
using BitPlanes = std::array<std::uint64_t, 4>;

struct SpanLoops {
  // Marks every byte of every member in the block at `at`, which is between characters and before the end of the text.
  // Past the block's length the bits mean nothing.
  std::uint64_t (*members)(const VectorClass& set, Bytes text, std::size_t at);
  // The end of the run of members that starts at `at`.
  std::size_t (*run_end)(const VectorClass& set, Bytes text, std::size_t at);
  // Takes `scan` over whole blocks up to `until` or just past it, and returns the end of the edges that it wrote. There
  // must be room for one at each byte, and for two blocks more.
  std::size_t* (*edges)(const VectorClass& set, Bytes text, std::size_t until, EdgeScan& scan, std::size_t* out);
  // Tests the places from `from` up to `until` or just past it, moves `from` there, and returns the end of what it
  // wrote. There must be room for one entry in each 64 places, and for three more. Null without vectors.
  Passed* (*probe)(const Probes& probes, Bytes text, std::size_t& from, std::size_t until, Passed* out);
  // Reads so many blocks of 64 pairs of 32-bit numbers, and gives the planes of the second of each pair.
  void (*bit_planes)(const void* pairs, std::size_t blocks, BitPlanes* out);
};

// Those for the widest vectors that are within `most` and on this machine.
const SpanLoops& span_loops(Vectors most);
const SpanLoops& plain_span_loops();

// What the two have in common, given a way to mark the members of a block.
template <auto members>
[[gnu::always_inline]] inline std::size_t run_end_by(const VectorClass& set, Bytes text, std::size_t at) {
  while (at < text.size()) {
    const std::size_t length = block_length(text, at);
    const std::size_t run = std::countr_one(members(set, text, at));
    if (run < length) return at + run;
    at += length;
  }
  return at;
}

template <auto members>
[[gnu::always_inline]] inline std::size_t* edges_by(const VectorClass& set, Bytes text, std::size_t until,
                                                    EdgeScan& scan, std::size_t* out) {
  std::size_t at = scan.at;
  std::uint64_t inside = scan.is_inside ? 1 : 0;
  while (at < until) {
    const std::size_t length =
        set.wide == VectorClass::Wide::none ? std::min(block_bytes, text.size() - at) : block_length(text, at);
    const std::uint64_t covered = members(set, text, at);
    std::uint64_t edges = (covered ^ (covered << 1 | inside)) & low_bits(length);
    inside = covered >> (length - 1) & 1;
    // Writing eight at a time, some in vain, is quicker than a loop whose length cannot be guessed.
    std::size_t* const end = out + std::popcount(edges);
    for (; out < end; out += 8) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < 8; ++i, edges &= edges - 1) out[i] = at + std::countr_zero(edges);
    }
    out = end;
    at += length;
  }
  scan = {at, inside != 0};
  return out;
}

}  // namespace arden::regex::find
