// Reading a text a character at a time, in both directions. Each byte that is not part of valid UTF-8 is a character
// of its own, `stray_byte`, which no set contains.
#pragma once

#include <cstddef>
#include <cstdint>

#include "optimized/regex/automata/char_set.h"
#include "optimized/regex/kernels/run.h"

namespace arden::regex::find {

struct Character {
  char32_t value;
  std::uint32_t bytes;
};

constexpr bool is_continuation(std::uint8_t byte) { return (byte & 0xC0) == 0x80; }

constexpr std::size_t encoded_bytes(char32_t value) {
  return value < first_wide ? 1 : value < 0x800 ? 2 : value < 0x10000 ? 3 : 4;
}

// `at` is before the end of the text.
inline Character character_at(Bytes text, std::size_t at) {
  const std::uint32_t lead = text[at];
  if (lead < first_wide) return {lead, 1};
  const std::size_t left = text.size() - at;
  if (lead < 0xC2 || left < 2 || !is_continuation(text[at + 1])) return {stray_byte, 1};
  char32_t value = (lead & 0x1F) << 6 | (text[at + 1] & 0x3F);
  if (lead < 0xE0) return {value, 2};
  if (left < 3 || !is_continuation(text[at + 2])) return {stray_byte, 1};
  value = (value & 0x3FF) << 6 | (text[at + 2] & 0x3F);
  if (lead < 0xF0) {
    const bool is_valid = value >= 0x800 && (value < first_surrogate || value > last_surrogate);
    return is_valid ? Character{value, 3} : Character{stray_byte, 1};
  }
  if (lead > 0xF4 || left < 4 || !is_continuation(text[at + 3])) return {stray_byte, 1};
  value = value << 6 | (text[at + 3] & 0x3F);
  return value >= 0x10000 && value < stray_byte ? Character{value, 4} : Character{stray_byte, 1};
}

// The start of the character that the byte at `at` is part of. The end of the text is its own.
inline std::size_t character_start(Bytes text, std::size_t at) {
  if (at >= text.size() || !is_continuation(text[at])) return at;
  for (std::size_t back = 1; back <= 3 && back <= at; ++back) {
    if (!is_continuation(text[at - back])) return character_at(text, at - back).bytes > back ? at - back : at;
  }
  return at;
}

// `at` is between two characters, and past the start of the text.
inline Character character_before(Bytes text, std::size_t at) {
  return character_at(text, character_start(text, at - 1));
}

}  // namespace arden::regex::find
