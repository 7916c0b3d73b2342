// Random expressions in the papers' grammar, and short ways to ask about patterns.
#pragma once

#include <string_view>
#include <vector>

#include "fuzz/random.h"
#include "reference/regex/regexp.h"
#include "syntax/regex/parser.h"

namespace arden::reference::regex {

inline const Alphabet a_and_b = {'a', 'b'};

inline Regexp random_regexp(fuzz::Random& random, std::size_t nodes) {
  if (nodes <= 1) return random.one_in(4) ? (random.one_in(4) ? empty() : epsilon()) : character(random.pick(a_and_b));
  if (nodes == 2 || random.one_in(4)) return star(random_regexp(random, nodes - 1));
  const std::size_t on_left = random.between(1, nodes - 2);
  const Regexp left = random_regexp(random, on_left);
  const Regexp right = random_regexp(random, nodes - 1 - on_left);
  return random.one_in(2) ? alt(left, right) : concat(left, right);
}

inline Regexp random_regexp(fuzz::Random& random) { return random_regexp(random, random.between(1, 10)); }

// Shortest first.
inline std::vector<Word> words_up_to(std::size_t length) {
  std::vector<Word> words = {Word()};
  for (std::size_t i = 0; words[i].size() < length; ++i) {
    for (const Letter c : a_and_b) words.push_back(words[i] + c);
  }
  return words;
}

inline syntax::Pattern parsed(std::string_view text) { return syntax::parse_pattern(text).value(); }

}  // namespace arden::reference::regex
