// The loops of loops.h for processors without the vectors that they are written for.
#include <cstring>

#include "optimized/regex/classes/loops.h"

namespace arden::regex::find {
namespace {

std::uint64_t plain_members(const VectorClass& set, Bytes text, std::size_t at) {
  std::uint64_t covered = 0;
  for (std::size_t offset = 0; offset < block_bytes && at + offset < text.size();) {
    const Character character = character_at(text, at + offset);
    if (set.contains(character.value)) covered |= low_bits(character.bytes) << offset;
    offset += character.bytes;
  }
  return covered;
}

void plain_bit_planes(const void* pairs, std::size_t blocks, BitPlanes* out) {
  std::fill_n(out, blocks, BitPlanes{});
  for (std::size_t i = 0; i < blocks * block_bytes; ++i) {
    std::uint32_t number = 0;
    std::memcpy(&number, static_cast<const char*>(pairs) + 8 * i + 4, sizeof number);
    for (std::size_t plane = 0; plane < 4; ++plane)
      out[i / block_bytes][plane] |= std::uint64_t{number >> (plane < 3 ? plane : 7) & 1} << i % block_bytes;
  }
}

}  // namespace

const SpanLoops& plain_span_loops() {
  static constexpr SpanLoops loops = {plain_members, run_end_by<plain_members>, edges_by<plain_members>, nullptr,
                                      plain_bit_planes};
  return loops;
}

}  // namespace arden::regex::find
