#include "optimized/regex/ordered/letter_table.h"

namespace arden::regex::find {

Letter LetterTable::look_up(char32_t character) {
  constexpr std::size_t searches_before_tables = 64;
  if (++searches_ != searches_before_tables) return alphabet_.letter_of(character);
  // Pages in a row that lie in one interval share their letters.
  for (char32_t first = 0; first < 0x10000; first += page_size) {
    if (first <= first_wide || !alphabet_.is_one_interval({first - page_size, first + page_size - 1})) {
      for (char32_t member = first; member < first + page_size; ++member)
        letters_.push_back(alphabet_.letter_of(member));
    }
    pages_.push_back(letters_.size() - page_size);
  }
  return alphabet_.letter_of(character);
}

}  // namespace arden::regex::find
