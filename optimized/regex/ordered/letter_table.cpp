#include "optimized/regex/ordered/letter_table.h"

namespace arden::regex::find {

Letter LetterTable::look_up(char32_t character) {
  constexpr std::size_t searches_before_tables = 64;
  if (++searches_ == searches_before_tables) {
    short_ones_.resize(0x800);
    pages_.resize(0x10000 / 64);
    for (char32_t member = 0; member < short_ones_.size(); ++member) short_ones_[member] = alphabet_.letter_of(member);
    for (char32_t first = 0x800; first < 0x10000; first += 64) {
      if (alphabet_.is_one_interval({first, first + 63})) pages_[first / 64] = alphabet_.letter_of(first);
    }
  }
  return alphabet_.letter_of(character);
}

}  // namespace arden::regex::find
