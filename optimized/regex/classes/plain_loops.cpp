// The loops of loops.h for processors without the vectors that they are written for.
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

}  // namespace

const SpanLoops& plain_span_loops() {
  static constexpr SpanLoops loops = {plain_members, run_end_by<plain_members>, edges_by<plain_members>, nullptr};
  return loops;
}

}  // namespace arden::regex::find
