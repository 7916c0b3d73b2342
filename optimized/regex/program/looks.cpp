#include "optimized/regex/program/looks.h"

#include <bitset>

namespace arden::regex::find {

Beside beside_of_wide(char32_t character) {
  constexpr char32_t two_bytes_until = 0x800;
  static const std::bitset<two_bytes_until> two_byte_words = [] {
    std::bitset<two_bytes_until> words;
    for (const Range range : unicode_word_characters().wide) {
      for (char32_t member = range.first; member <= range.last && member < two_bytes_until; ++member) words.set(member);
    }
    return words;
  }();
  const bool word =
      character < two_bytes_until ? two_byte_words[character] : unicode_word_characters().has_wide(character);
  return word ? Beside::wide_word : Beside::other;
}

}  // namespace arden::regex::find
