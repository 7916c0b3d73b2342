// A set of characters, laid out so that vector instructions can mark its members in 64 bytes of UTF-8 at once.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "optimized/regex/kernels/vectors.h"
#include "optimized/regex/program/characters.h"

namespace arden::regex::find {

inline constexpr std::size_t block_bytes = 64;

struct VectorClass {
  enum class Wide : std::uint8_t { none, some, all };

  explicit VectorClass(const CharSet& set);

  bool contains(char32_t character) const {
    if (character < first_wide) return has_byte[character];
    if (wide != Wide::some) return wide == Wide::all && character != stray_byte;
    return character < 0x10000 ? (plane[character / 64] >> character % 64 & 1) != 0 : beyond_plane.has_wide(character);
  }

  // Each table has, for each low nibble of a byte, a bit for each value of the three bits above.
  NibbleTable ascii{};
  Wide wide = Wide::none;
  std::array<bool, 256> has_byte{};  // The members of one byte.
  // These three serve only `Wide::some`.
  std::vector<NibbleTable> by_lead;  // The second bytes that go with each first byte, by its low five bits.
  std::vector<std::uint64_t> plane;  // A bit for each character up to U+FFFF.
  CharSet beyond_plane;
};

// How many bytes from `at` on make a block: as near to 64 as the text allows without cutting a character.
inline std::size_t block_length(Bytes text, std::size_t at) {
  if (text.size() - at <= block_bytes) return text.size() - at;
  // Text in most scripts would mislead a branch half of the time.
  const std::uint8_t* const cut = text.data() + at + block_bytes;
  const unsigned one = is_continuation(cut[0]) ? 1 : 0;
  const unsigned two = one & (is_continuation(cut[-1]) ? 1 : 0);
  const unsigned three = two & (is_continuation(cut[-2]) ? 1 : 0);
  const unsigned strays = three & (is_continuation(cut[-3]) ? 1 : 0);
  return block_bytes - (one + two + three - 3 * strays);
}

// The lowest `count` bits, for a count from 1 to 64.
constexpr std::uint64_t low_bits(std::size_t count) { return ~std::uint64_t{0} >> (64 - count); }

}  // namespace arden::regex::find
