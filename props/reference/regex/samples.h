// Random expressions in the papers' grammar, and short ways to ask about patterns.
#pragma once

#include <string_view>
#include <vector>

#include "props/support/laws.h"
#include "reference/regex/regexp.h"
#include "syntax/regex/parser.h"

namespace arden::reference::regex {

inline const Alphabet a_and_b = {'a', 'b'};

inline Regexp regexp_of(const props::Derivation& r) {
  if (r.rule == "ε") return epsilon();
  if (r.rule == "∅") return empty();
  if (r.parts.empty()) return character(r.rule[0]);
  if (r.parts.size() == 1) return star(regexp_of(r.parts[0]));
  return (r.rule == "(@R+@R)" ? alt : concat)(regexp_of(r.parts[0]), regexp_of(r.parts[1]));
}

inline Regexp any_regexp(std::size_t most_nodes = 10) {
  static const props::Grammar grammar = {
      {'R', {"a", "a", "a", "a", "b", "b", "b", "b", "ε", "ε", "∅", "@R*", "(@R+@R)", "(@R+@R)", "(@R@R)", "(@R@R)"}}};
  return regexp_of(props::any::derivation(grammar, 'R', most_nodes));
}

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
