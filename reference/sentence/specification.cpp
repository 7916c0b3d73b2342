#include "reference/sentence/specification.h"

#include <algorithm>
#include <string>

#include "reference/budget.h"
#include "reference/sentence/characters.h"

namespace arden::reference::sentence {
namespace {

bool is_exp(std::string_view s);
bool is_bo_exp(std::string_view s);

// Takes { <term> <operator> } off the front of s, cutting at each operator outside all brackets. No other cut can
// leave a term before it, as a term's brackets balance and enclose all of its operators.
bool take_terms_and_operators(std::string_view& s);

// <term> ::= <digit> { <digit> } | ( <exp> )
bool is_term(std::string_view s) {
  if (s.empty()) return false;
  return std::ranges::all_of(s, digit) || (open(s.front()) && close(s.back()) && is_exp(s.substr(1, s.size() - 2)));
}

// (16) <bo term> ::= { <digit> } | ( <bo exp> | ( <exp> )
bool is_bo_term(std::string_view s) {
  return std::ranges::all_of(s, digit) || is_term(s) || (open(s.front()) && is_bo_exp(s.substr(1)));
}

// (2) <exp> ::= { <term> <operator> } <term>
bool is_exp(std::string_view s) { return take_terms_and_operators(s) && is_term(s); }

// (11) <bo exp> ::= { <term> <operator> } <bo term>
bool is_bo_exp(std::string_view s) { return take_terms_and_operators(s) && is_bo_term(s); }

bool take_terms_and_operators(std::string_view& s) {
  spend(1 + s.size() / 16);
  const std::string_view whole = s;
  std::size_t start = 0;
  std::ptrdiff_t depth = 0;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    depth += static_cast<int>(open(whole[i])) - static_cast<int>(close(whole[i]));
    if (depth != 0 || !is_operator(whole[i])) continue;
    if (!is_term(whole.substr(start, i - start))) return false;
    start = i + 1;
  }
  s = whole.substr(start);
  return true;
}

}  // namespace

// (2) <sent> ::= <exp> ;
bool is_sent(std::string_view s) { return !s.empty() && semi(s.back()) && is_exp(s.substr(0, s.size() - 1)); }

// (7) <pbo sent> ::= <bo exp>
bool is_pbo_sent(std::string_view s) { return is_bo_exp(s); }

bool meets_specification(std::string_view text, Recognition result) {
  if (result.moves == 0 || result.moves > text.size() + 1) return false;
  const std::string s = (std::string(text) + '\0').substr(0, result.moves);
  return is_pbo_sent(s.substr(0, s.size() - 1)) && !is_pbo_sent(s) && result.correct == is_sent(s);
}

}  // namespace arden::reference::sentence
