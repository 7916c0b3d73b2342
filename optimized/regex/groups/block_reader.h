// Reads runs of classes. The members of a class are marked for 64 bytes at a time, and the marks are kept: each further
// field of a line then costs a shift and a count of zeros, and no branch that depends on its length.
#pragma once

#include <cstring>

#include "optimized/regex/classes/loops.h"
#include "optimized/regex/groups/script.h"

namespace arden::regex::find {

class BlockReader {
 public:
  explicit BlockReader(const SpanLoops& loops) : members_(loops.members) {}

  void start(Bytes whole) {
    text = whole;
    length_ = 0;
  }

  std::size_t symbol_at(std::size_t at) const { return at < text.size() ? text[at] : end_symbol; }

  [[gnu::always_inline]] bool has(const ShortLiteral& literal, std::size_t at) const {
    std::uint64_t word = 0;
    if (text.size() - at >= sizeof word && std::endian::native == std::endian::little) [[likely]] {
      std::memcpy(&word, &text[at], sizeof word);
    } else {
      if (text.size() - at < literal.length) return false;
      for (std::size_t i = 0; i < literal.length; ++i) word |= std::uint64_t{text[at + i]} << 8 * i;
    }
    return (word & literal.mask) == literal.value;
  }

  // The length of the character at `at` if it is a member, and otherwise 0.
  [[gnu::always_inline]] std::size_t member_at(const VectorClass& set, std::size_t at) const {
    if (at == text.size()) return 0;
    if (set.has_byte[text[at]]) return 1;
    return text[at] < first_wide ? 0 : wide_member_at(set, at);
  }

  [[gnu::always_inline]] std::size_t run_end(ScannedClass& scanned, std::size_t at) {
    for (;; at = base_ + length_) {
      if (at - base_ >= length_) [[unlikely]] {
        if (at == text.size()) return at;
        base_ = at;
        length_ = block_length(text, at);
        ++blocks;
      }
      if (scanned.block != blocks) {
        scanned.block = blocks;
        scanned.outsiders = ~members_(scanned.set, text, base_);
      }
      const std::size_t end = at + std::countr_zero(scanned.outsiders >> (at - base_));
      if (end < base_ + length_) [[likely]]
        return end;
    }
  }

  Bytes text;
  std::uint64_t blocks = 0;  // How many have been begun, which also names the present one.

 private:
  [[gnu::noinline]] std::size_t wide_member_at(const VectorClass& set, std::size_t at) const {
    const Character character = character_at(text, at);
    return set.contains(character.value) ? character.bytes : 0;
  }

  decltype(SpanLoops::members) members_;
  std::size_t base_ = 0;
  std::size_t length_ = 0;
};

}  // namespace arden::regex::find
