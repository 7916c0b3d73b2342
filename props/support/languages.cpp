// The generators of laws.h for Arden's own languages.
#include <sstream>

#include "props/support/laws.h"

namespace arden::props::any {
namespace {

const Grammar pattern_grammar = {
    {'P', {"a",    "a",    "a",     "b",     "b",    ".",        "()",       "@L",       "@L",  "@L",  "@P@P",
           "@P@P", "@P@P", "@P|@P", "@P|@P", "(@P)", "(?:@P)@Q", "(?:@P)@Q", "(?@F:@P)", "a@Q", ".@Q", "[^a]@Q"}},
    {'L', {"[ab]", "[^a]",           "k",         "é", " ", "\n",  "\u0085", "\\\t", "\\w", "\\W", "\\d",
           "\\pL", "[é-\U0001F600]", "\\Q.\r\\E", "^", "$", "\\b", "\\B",    "\\A",  "\\z"}},
    {'Q', {"*", "*", "+", "?", "{2}", "{0,2}", "{2,}", "*?"}},
    {'F', {"i", "m", "s"}}};

const Grammar kat_grammar = {{'E',
                              {"p", "p", "p", "q", "q", "0", "1", "[a]", "[!a]", "[b]", "(@E + @E)", "(@E + @E)",
                               "@E @E", "@E @E", "@E @E", "(@E)*", "(@E)*", "[@B] @E"}},
                             {'B', {"a", "a", "b", "b", "0", "1", "!@B", "(@B & @B)", "(@B | @B)"}},
                             {'G', {"@A", "@A @P @G"}},
                             {'A', {"{}", "{a}", "{b}", "{a,b}"}},
                             {'P', {"p", "q"}}};

const Grammar sentence_grammar = {
    {'S', {"1;", "@E;"}}, {'E', {"1", "0", "23", "(@E)", "@E@O@E"}}, {'O', {"+", "-", "*", "/"}}};

std::vector<std::string> every_byte() {
  std::vector<std::string> pieces = {"a"};
  for (int byte = 0; byte < 256; ++byte) pieces.emplace_back(1, static_cast<char>(byte));
  return pieces;
}

}  // namespace

std::string bytes() {
  std::vector<std::string> pieces = every_byte();
  pieces.resize(one_in(4) ? pieces.size() : 1 + 0x80);
  for (int i = 0; i < 6; ++i)
    pieces.insert(pieces.end(), {"\u0085", "é", "\u202E", "\uFEFF", "\U0001F600", "\\", "\""});
  return text(pieces, 12);
}

std::string damaged(std::string text) {
  for (std::size_t edits = between(1, 3); edits > 0 && !text.empty(); --edits) {
    const std::size_t at = below(text.size());
    const std::size_t dropped = below(2);
    const char byte = one_in(4) ? static_cast<char>(below(256)) : element(text);
    text.replace(at, dropped, one_in(3) ? 0 : 1, byte);
  }
  return text;
}

std::string pattern(std::size_t most_steps) { return derivation(pattern_grammar, 'P', most_steps).text(); }

std::string input() {
  return text({"a", "a", "a", "a", "b", "b", "b", "A", "1", " ", "\n", "é", "\u212A", "\u0085", "\xC3", "\xFF"}, 6);
}

std::string kat_term(std::size_t most_steps) { return derivation(kat_grammar, 'E', most_steps).text(); }

std::string kat_condition() { return derivation(kat_grammar, 'B', 4).text(); }

GuardedString guarded_string() {
  GuardedString guarded;
  std::istringstream words(derivation(kat_grammar, 'G', 4).text());
  for (std::string word; words >> word;) {
    if (!word.starts_with('{')) {
      guarded.actions.push_back(word);
      continue;
    }
    std::vector<std::string>& atom = guarded.atoms.emplace_back();
    for (const char* test : {"a", "b"}) {
      if (word.find(test) != std::string::npos) atom.emplace_back(test);
    }
  }
  return guarded;
}

std::string sentence() { return derivation(sentence_grammar, 'S', 12).text(); }

}  // namespace arden::props::any
