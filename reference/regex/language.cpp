#include "reference/regex/language.h"

#include <utility>

#include "reference/budget.h"

namespace arden::reference::regex {
namespace {

Language language_union(Language left, Language right) {
  left.merge(right);
  return left;
}

// L L' = {s·s' | s ∈ L, s' ∈ L'}
Language language_product(const Language& left, const Language& right, std::size_t max_length) {
  Language words;
  for (const Word& first : left) {
    for (const Word& second : right) {
      spend(1 + max_length);
      if (first.size() + second.size() <= max_length) words.insert(first + second);
    }
  }
  return words;
}

// L* = ⋃ L^i, where L^0 = {ε} and L^(i+1) = L L^i. A word of n letters needs at most n factors.
Language language_star(const Language& body, std::size_t max_length) {
  Language power = {Word()};
  Language words = power;
  for (std::size_t i = 0; i < max_length; ++i) {
    power = language_product(body, power, max_length);
    words.insert(power.begin(), power.end());
  }
  return words;
}

}  // namespace

// clang-format off
Language language(const Regexp& r, std::size_t max_length) {
  spend();
  const auto of = [&](const Regexp& part) { return language(part, max_length); };
  return visit(r,
      // L(∅) = ∅
      [&](const Empty&) { return Language{}; },
      // L(ε) = {ε}
      [&](const Epsilon&) { return Language{Word()}; },
      // L(c) = {c}
      [&](const Char& c) { return max_length == 0 ? Language{} : Language{Word(1, c.letter)}; },
      // L(r + r') = L(r) ∪ L(r')
      [&](const Alt& a) { return language_union(of(a.left), of(a.right)); },
      // L(r r') = L(r) L(r')
      [&](const Concat& p) { return language_product(of(p.left), of(p.right), max_length); },
      // L(r*) = L(r)*
      [&](const Star& s) { return language_star(of(s.body), max_length); });
}
// clang-format on

}  // namespace arden::reference::regex
