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

Regexp expand_repeat(const syntax::Repeat& repeat, const Alphabet& alphabet) {
  const Regexp body = expand_pattern(repeat.body, alphabet);
  std::vector<Regexp> factors(repeat.min, body);
  if (!repeat.max) {
    factors.push_back(star(body));
  } else if (*repeat.max > repeat.min) {
    Regexp optional = alt(epsilon(), body);
    for (auto copies = repeat.min + 1; copies < *repeat.max; ++copies)
      optional = alt(epsilon(), concat(body, optional));
    factors.push_back(optional);
  }
  return product(factors);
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
      [&](const syntax::Assertion& a) { return character(first_marker + static_cast<Letter>(a.kind)); },
      [&](const syntax::Concatenation& c) { return product(expand_each(c.parts, alphabet)); },
      [&](const syntax::Alternation& a) { return sum(expand_each(a.choices, alphabet)); },
      [&](const syntax::Repeat& r) { return expand_repeat(r, alphabet); },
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

std::optional<syntax::Assertion::Kind> marked_by(Letter letter) {
  if (letter < first_marker) return std::nullopt;
  return static_cast<syntax::Assertion::Kind>(letter - first_marker);
}

}  // namespace arden::reference::regex
