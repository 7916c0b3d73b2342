// The letters of wide characters, without a search for most of them.
#pragma once

#include <vector>

#include "optimized/regex/automata/alphabet.h"

namespace arden::regex::find {

class LetterTable {
 public:
  explicit LetterTable(const Alphabet& alphabet) : alphabet_(alphabet) {}

  Letter of(char32_t character) {
    return character / page_size < pages_.size() ? letters_[pages_[character / page_size] + character % page_size]
                                                 : look_up(character);
  }

 private:
  static constexpr char32_t page_size = 64;

  Letter look_up(char32_t character);

  const Alphabet& alphabet_;
  // Both are empty until a text has shown that they are needed.
  std::vector<std::uint16_t> pages_;  // For each page up to U+FFFF, where its letters start.
  std::vector<Letter> letters_;
  std::size_t searches_ = 0;
};

}  // namespace arden::regex::find
