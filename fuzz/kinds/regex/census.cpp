#include "fuzz/kinds/regex/census.h"

#include <algorithm>
#include <utility>

#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/members.h"
#include "fuzz/kinds/regex/pieces.h"
#include "reference/regex/classes.h"
#include "reference/regex/text.h"
#include "reference/regex/unicode.h"

namespace arden::fuzz::patterns {
namespace {

using syntax::NamedClass;

syntax::CharClass named_items(Swarm& swarm, std::size_t count) {
  using enum NamedClass::Family;
  syntax::CharClass set{.fold_case = swarm.flag(Feature::fold_case)};
  while (set.items.size() < count)
    set.items.emplace_back(random_named_class(swarm.random.pick({perl, perl, posix, posix, unicode}), swarm));
  set.negated = swarm.uses(Feature::negated_class) && swarm.random.one_in(3);
  return set;
}

// The branches of an alternation, each of which matches one character.
Patterns census_subject(Swarm& swarm) {
  Random& random = swarm.random;
  switch (random.below(14)) {
    case 0:
      return {Pattern::of(syntax::Dot{swarm.flag(Feature::dot_all)})};
    case 1:
    case 2:
      return {
          literal(random.one_in(2) ? swarm.any_letter() : 'A' + random.below(58), swarm.adopt({Feature::fold_case}))};
    case 3:
      return {random_class(swarm, random.between(1, 4))};
    case 8:
    case 9:
      return {everyday_class(swarm)};
    case 4:
    case 5:
      return {Pattern::of(named_items(swarm, random.between(2, 3)))};
    case 6:
    case 7:
      return single_characters(swarm);
    default:
      return {Pattern::of(named_items(swarm, 1))};
  }
}

std::u32string census_letters(const Patterns& branches, Swarm& swarm) {
  std::u32string letters = Swarm::landmarks();
  swarm.adopt({Feature::non_ascii});
  for (int i = 0; i < 16; ++i) {
    const syntax::CharClass branch = *reference::regex::as_class(swarm.random.pick(branches));
    const char32_t near = letter_around(branch, swarm);
    letters += {near, swarm.any_case(near), swarm.lookalike(near), swarm.any_letter()};
    letters += letter_around({.items = {random_named_class(NamedClass::Family::unicode, swarm)}}, swarm);
  }
  std::erase_if(letters, [&](char32_t letter) { return !swarm.permits(letter); });
  std::ranges::sort(letters);
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  swarm.random.shuffle(letters);
  return letters;
}

// The one class that holds what the branches do not, if there is a short way to write it.
std::optional<Pattern> complement_of(const Patterns& branches) {
  syntax::CharClass set = *reference::regex::as_class(branches.front());
  if (branches.size() > 1 || set.items.empty()) return std::nullopt;
  set.negated = !set.negated;
  return Pattern::of(std::move(set));
}

// \b and (?m)^ have tables of their own: what is a word character, and what ends a line.
Probe assertion_census(syntax::Scope scope, Swarm& swarm) {
  using enum syntax::Assertion::Kind;
  const auto kind = swarm.random.pick({word_boundary, not_word_boundary, line_start, line_end});
  const bool about_words = kind == word_boundary || kind == not_word_boundary;
  std::u32string letters = census_letters({literal('_')}, swarm);
  std::erase_if(letters, [&](char32_t c) {
    return c == '\n' || (about_words && reference::regex::contains(reference::regex::word_characters(), c) !=
                                            (kind == not_word_boundary));
  });
  const Pattern any = Pattern::of(syntax::Dot{});
  const Pattern between = sequence({any, assertion(kind), any});
  return {scope == syntax::Scope::search ? between : sequence({star(any), between, star(any)}),
          reference::regex::encode(letters)};
}

// Assertions almost alone, so that nothing else decides the answer, between all kinds of neighbours.
std::vector<Probe> neighbour_census(syntax::Scope scope, Swarm& swarm) {
  Random& random = swarm.random;
  using enum syntax::Assertion::Kind;
  const auto any_assertion = [&] {
    return assertion(random.one_in(2) ? random.pick({word_boundary, not_word_boundary})
                                      : random.pick({text_start, text_end, line_start, line_end}));
  };
  // A second branch seldom matches, but changes what the automaton must keep track of.
  Patterns branches = {any_assertion()};
  if (random.one_in(3)) branches = {sequence({branches.front(), any_assertion()})};
  if (random.percent(70)) {
    Patterns parts = {any_assertion(), random_character(swarm)};
    random.shuffle(parts);
    branches.push_back(sequence(parts));
  }
  random.shuffle(branches);
  const Pattern anything = scope == syntax::Scope::whole ? star(Pattern::of(syntax::Dot{true})) : empty_word();
  const Pattern pattern = sequence({anything, choice(branches), anything});
  std::vector<Probe> probes;
  while (probes.size() < 6) probes.push_back({pattern, turns_of_neighbours(swarm)});
  return probes;
}

// Escapes have a table too: a word of many letters, each spelled in some way, must match itself.
Probe spelling_census(Swarm& swarm) {
  swarm.adopt({Feature::escape_syntax});
  const std::u32string letters = census_letters({literal('\\')}, swarm).substr(0, 48);
  return {word_of(letters), reference::regex::encode(letters)};
}

}  // namespace

std::vector<Probe> class_census(syntax::Scope scope, Swarm& swarm) {
  if (swarm.random.one_in(10)) return {spelling_census(swarm)};
  if (swarm.random.one_in(5)) return neighbour_census(scope, swarm);
  const Patterns branches = census_subject(swarm);
  const Pattern subject = perhaps_captured(choice(branches), swarm);
  std::u32string inside;
  std::u32string outside;
  for (const char32_t letter : census_letters(branches, swarm)) {
    const auto holds = [&](const Pattern& branch) {
      return reference::regex::holds(*reference::regex::as_class(branch), letter);
    };
    (std::ranges::any_of(branches, holds) ? inside : outside) += letter;
  }

  using enum syntax::Assertion::Kind;
  const bool whole = scope == syntax::Scope::whole;
  const Pattern anything = star(Pattern::of(syntax::Dot{true}));
  const auto all_are = [&](const Pattern& r) {
    return whole ? star(r) : sequence({assertion(text_start), star(r), assertion(text_end)});
  };
  const auto some_is = [&](const Pattern& r) { return whole ? sequence({anything, r, anything}) : r; };
  std::string strays;  // in no class at all
  for (int i = 0; i < 24 && swarm.uses(Feature::invalid_utf8); ++i) strays += swarm.invalid_bytes();
  std::vector<Probe> probes = {{all_are(subject), reference::regex::encode(inside)},
                               {some_is(subject), reference::regex::encode(outside)}};
  // A whole match cannot get past a stray byte, so it takes them one at a time.
  for (int i = 0; !strays.empty() && i < (whole ? 3 : 1); ++i)
    probes.push_back({subject, whole ? swarm.invalid_bytes() : strays});
  if (const std::optional<Pattern> others = complement_of(branches)) {
    probes.push_back({whole ? all_are(*others) : *others, reference::regex::encode(whole ? outside : inside)});
  }
  for (const char32_t letter : inside.substr(0, 3) + outside.substr(0, 1)) probes.push_back({subject, utf8_of(letter)});
  if (swarm.random.one_in(4)) probes.push_back(assertion_census(scope, swarm));
  return probes;
}

}  // namespace arden::fuzz::patterns
