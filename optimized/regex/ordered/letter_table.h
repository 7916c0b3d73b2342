// The letters of wide characters, without a search for most of them.
#pragma once

#include <vector>

#include "optimized/regex/automata/alphabet.h"

namespace arden::regex::find {

class LetterTable {
 public:
  explicit LetterTable(const Alphabet& alphabet) : alphabet_(alphabet) {}

  Letter of(char32_t character) {
    if (character < short_ones_.size()) return short_ones_[character];
    if (character / 64 < pages_.size() && pages_[character / 64] != Letter{}) return pages_[character / 64];
    return look_up(character);
  }

 private:
  Letter look_up(char32_t character);

  const Alphabet& alphabet_;
  // Both are empty until a text has shown that they are needed.
  std::vector<Letter> short_ones_;  // for characters of up to two bytes
  std::vector<Letter> pages_;       // for each 64 characters up to U+FFFF that have one letter
  std::size_t searches_ = 0;
};

}  // namespace arden::regex::find
