#include "reference/regex/expansion.h"

#include <algorithm>
#include <vector>

#include "reference/budget.h"
#include "reference/regex/classes.h"
#include "reference/regex/text.h"

namespace arden::reference::regex {
namespace {

constexpr Letter first_marker = stray_byte + 1;

Regexp expand_pattern(const syntax::Pattern& pattern, const Alphabet& alphabet);

template <class Predicate>
Regexp sum_of_letters(const Alphabet& alphabet, Predicate wanted) {
  spend(alphabet.size());
  std::vector<Regexp> letters;
  for (const Letter letter : alphabet) {
    if (wanted(letter)) letters.push_back(character(letter));
  }
  return sum(letters);
}

std::vector<Regexp> expand_each(const std::vector<syntax::Pattern>& patterns, const Alphabet& alphabet) {
  std::vector<Regexp> expansions;
  expansions.reserve(patterns.size());
  for (const syntax::Pattern& pattern : patterns) expansions.push_back(expand_pattern(pattern, alphabet));
  return expansions;
}

// clang-format off
Regexp expand_pattern(const syntax::Pattern& pattern, const Alphabet& alphabet) {
  spend();
  const auto letters_held = [&] {
    const syntax::CharClass set = *as_class(pattern);
    return sum_of_letters(alphabet, [&](Letter letter) { return holds(set, letter); });
  };
  return syntax::visit(pattern,
      [&](const syntax::EmptyWord&) { return epsilon(); },
      [&](const syntax::Literal& l) { return l.fold_case ? letters_held() : character(l.code_point); },
      [&](const syntax::Dot&) { return letters_held(); },
      [&](const syntax::CharClass&) { return letters_held(); },
      [&](const syntax::Assertion& a) { return character(marker(static_cast<std::size_t>(a.kind))); },
      [&](const syntax::Concatenation& c) { return product(expand_each(c.parts, alphabet)); },
      [&](const syntax::Alternation& a) { return sum(expand_each(a.choices, alphabet)); },
      [&](const syntax::Repeat& r) { return repeated(expand_pattern(r.body, alphabet), r.min, r.max); },
      [&](const syntax::Capture& c) { return expand_pattern(c.body, alphabet); },
      [&](const syntax::BeyondRe2 auto&) -> Regexp { syntax::refuse_beyond_re2(pattern.node()); });
}
// clang-format on

}  // namespace

Regexp expand(const syntax::Pattern& pattern, syntax::Scope scope, const Alphabet& alphabet) {
  if (scope == syntax::Scope::whole) return expand_pattern(pattern, alphabet);
  const Regexp anything = star(sum_of_letters(alphabet, [](Letter) { return true; }));
  return concat(anything, concat(expand_pattern(pattern, alphabet), anything));
}

bool has_assertions(const syntax::Pattern& pattern) {
  spend();
  return pattern.is<syntax::Assertion>() || std::ranges::any_of(syntax::children_of(pattern), has_assertions);
}

Regexp repeated(const Regexp& body, std::uint32_t min, std::optional<std::uint32_t> max) {
  spend(min / 4);
  std::vector<Regexp> factors(min, body);
  if (!max) {
    factors.push_back(star(body));
  } else if (*max > min) {
    Regexp optional = alt(epsilon(), body);
    for (auto copies = min + 1; copies < *max; ++copies) optional = alt(epsilon(), concat(body, optional));
    factors.push_back(optional);
  }
  return product(factors);
}

Letter marker(std::size_t number) { return first_marker + static_cast<Letter>(number); }

std::optional<std::size_t> marked_by(Letter letter) {
  if (letter < first_marker) return std::nullopt;
  return letter - first_marker;
}

}  // namespace arden::reference::regex
