#include "fuzz/kinds/regex/pieces.h"

#include <algorithm>
#include <array>
#include <utility>

#include "reference/regex/unicode.h"
#include "syntax/regex/class_names.h"

namespace arden::fuzz::patterns {
namespace {

using Family = syntax::NamedClass::Family;

// Of some 200 names, these few are most of what people write.
constexpr std::array everyday_names = {"L", "L", "Lu",    "Ll",    "N",        "Nd", "P",
                                       "S", "Z", "Latin", "Greek", "Cyrillic", "Han"};

std::vector<Family> families_used(const Swarm& swarm) {
  std::vector<Family> families;
  if (swarm.uses(Feature::perl_class)) families.push_back(Family::perl);
  if (swarm.uses(Feature::posix_class) && swarm.uses(Feature::bracket_class)) families.push_back(Family::posix);
  if (swarm.uses(Feature::unicode_class)) families.push_back(Family::unicode);
  return families;
}

syntax::CodePointRange random_range(Swarm& swarm) {
  Random& random = swarm.random;
  const char32_t first = random.one_in(8) ? swarm.any_letter() : swarm.letter();
  if (random.percent(55)) return {first, first};
  if (random.one_in(6)) return random.pick<syntax::CodePointRange>({{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {' ', '~'}});
  const auto width = static_cast<char32_t>(swarm.scale(swarm.uses(Feature::non_ascii) ? 0x20000 : 32));
  auto other = random.pick<char32_t>({swarm.letter(), swarm.any_letter(), first + width, first - width});
  if (!swarm.permits(other)) other = first;
  return {std::min(first, other), std::max(first, other)};
}

std::size_t small_count(Random& random) {
  return random.one_in(12) ? random.between(4, 12) : random.pick<std::size_t>({0, 0, 1, 1, 2, 2, 2, 3, 3, 4});
}

Pattern random_leaf(Swarm& swarm) {
  if (swarm.uses(Feature::empty_alternative) && swarm.random.one_in(8)) return empty_word();
  if (swarm.random.one_in(4)) {
    if (Pattern test = random_assertion(swarm); test.is<syntax::Assertion>()) return test;
  }
  return random_character(swarm);
}

Patterns random_subtrees(Swarm& swarm, std::size_t nodes) {
  Patterns subtrees;
  for (std::size_t count = swarm.random.between(2, std::min<std::size_t>(nodes, 4)); count > 0; --count) {
    const std::size_t share = count == 1 ? nodes : swarm.random.between(1, nodes - count + 1);
    const bool echo = !subtrees.empty() && swarm.random.one_in(10);
    subtrees.push_back(echo ? subtrees.back() : random_tree(swarm, share));
    nodes -= share;
  }
  return subtrees;
}

}  // namespace

// Half of the time it looks for a class that holds one of the swarm's letters, which few Unicode classes do.
syntax::NamedClass random_named_class(Family family, Swarm& swarm) {
  const auto names = syntax::class_names(family);
  syntax::NamedClass named{family, std::string(swarm.random.pick(names))};
  if (family == Family::unicode && swarm.random.one_in(3)) named.name = swarm.random.pick(everyday_names);
  const auto categories = names.first(std::ranges::find(names, "Adlam") - names.begin());
  for (int tries = swarm.random.one_in(2) ? 8 : 0; tries > 0; --tries) {
    if (reference::regex::contains(reference::regex::members_of(named), swarm.letter())) break;
    named.name = swarm.random.pick(categories);
  }
  named.negated = swarm.random.one_in(3) && (family != Family::posix || swarm.uses(Feature::negated_class));
  return named;
}

Patterns single_characters(Swarm& swarm) {
  if (swarm.random.one_in(2)) swarm.adopt({Feature::fold_case, Feature::scoped_flags});
  swarm.adopt({Feature::bracket_class});
  const Pattern first = swarm.random.one_in(2) ? literal(swarm.letter()) : literal(swarm.random.between('a', 'z'));
  Patterns branches;
  for (std::size_t count = swarm.random.between(2, 3); count > 0; --count) {
    branches.push_back(swarm.random.one_in(4) ? random_character(swarm) : relative_of(first, swarm));
  }
  return branches;
}

Pattern random_literal(Swarm& swarm) { return random_word(swarm, 1); }

Pattern random_word(Swarm& swarm, std::size_t length) {
  const bool fold_case = swarm.flag(Feature::fold_case);
  return word_of(swarm.word(length), fold_case);
}

Pattern everyday_class(Swarm& swarm) {
  // As the ends of ranges.
  const std::u32string_view ranges = swarm.random.pick<std::u32string_view>(
      {U"az",   U"AZ",       U"09",       U"19",     U"01",       U"07",      U"azAZ", U"AZaz",
       U"az09", U"azAZ09",   U"azAZ09__", U"09afAF", U"Az",       U"  \t\t",  U"\n\n", U"\r\r\n\n",
       U" ~",   U"\"\"\\\\", U"++--",     U"//",     U"\x01\x7F", U"\x80\xFF"});
  syntax::CharClass set{.negated = swarm.allowed().has(Feature::negated_class) && swarm.random.one_in(3),
                        .fold_case = swarm.flag(Feature::fold_case)};
  for (std::size_t i = 0; i < ranges.size(); i += 2)
    set.items.emplace_back(syntax::CodePointRange{ranges[i], ranges[i + 1]});
  return Pattern::of(std::move(set));
}

Pattern random_class(Swarm& swarm, std::size_t items) {
  const std::vector<Family> families = families_used(swarm);
  syntax::CharClass set;
  while (set.items.size() < items) {
    if (!families.empty() && swarm.random.one_in(items + 1)) {
      set.items.emplace_back(random_named_class(swarm.random.pick(families), swarm));
    } else {
      set.items.emplace_back(random_range(swarm));
    }
  }
  set.negated = swarm.uses(Feature::negated_class) && swarm.random.percent(40);
  set.fold_case = swarm.flag(Feature::fold_case);
  return Pattern::of(std::move(set));
}

Pattern random_character(Swarm& swarm) {
  Random& random = swarm.random;
  if (swarm.uses(Feature::dot) && random.one_in(6)) return Pattern::of(syntax::Dot{swarm.flag(Feature::dot_all)});
  if (swarm.uses(Feature::bracket_class) && random.one_in(4)) {
    return random.one_in(8) ? everyday_class(swarm) : random_class(swarm, random.pick<std::size_t>({1, 1, 2, 2, 3, 4}));
  }
  if (const std::vector<Family> families = families_used(swarm); !families.empty() && random.one_in(5)) {
    return Pattern::of(syntax::CharClass{.items = {random_named_class(random.pick(families), swarm)},
                                         .fold_case = swarm.flag(Feature::fold_case)});
  }
  return random_literal(swarm);
}

Pattern relative_of(const Pattern& leaf, Swarm& swarm) {
  const std::u32string letters = letters_in(leaf);
  if (letters.empty() || swarm.random.percent(45)) return leaf;
  const char32_t letter = swarm.random.pick(letters);
  const char32_t other = swarm.random.one_in(2) ? swarm.any_case(letter) : swarm.letter();
  const bool bracketed = swarm.uses(Feature::bracket_class) && swarm.random.percent(60);
  const Pattern relative = bracketed ? class_of(std::u32string{letter, other}) : literal(swarm.any_case(letter));
  return with_folding(relative, swarm.flag(Feature::fold_case));
}

Pattern random_assertion(Swarm& swarm) {
  using enum syntax::Assertion::Kind;
  std::vector<syntax::Assertion> used;
  if (swarm.flag(Feature::multiline)) {
    used = {{line_start}, {line_end}};
  } else {
    if (swarm.uses(Feature::start_anchor)) used.push_back({text_start});
    if (swarm.uses(Feature::end_anchor)) used.push_back({text_end});
  }
  if (swarm.uses(Feature::escaped_anchor)) used.push_back({swarm.random.pick({text_start, text_end}), true});
  if (swarm.uses(Feature::word_boundary)) used.push_back({word_boundary});
  if (swarm.uses(Feature::not_word_boundary)) used.push_back({not_word_boundary});
  return used.empty() ? empty_word() : Pattern::of(swarm.random.pick(used));
}

Pattern random_repeat(Pattern body, Swarm& swarm) {
  Random& random = swarm.random;
  if (swarm.uses(Feature::counted_repeat) && (!swarm.uses(Feature::repeat) || random.percent(45))) {
    const std::size_t min = small_count(random);
    body = counted(body, min, random.pick<Count>({min, min, min + 1, min + small_count(random), unbounded}));
  } else if (swarm.uses(Feature::repeat)) {
    body = random.one_in(3) ? repeat(body, 0, 1) : repeat(body, random.percent(40) ? 1 : 0, unbounded);
  } else {
    return body;
  }
  syntax::Repeat node = *body.as<syntax::Repeat>();
  node.lazy = swarm.uses(Feature::lazy_repeat) && random.one_in(3);
  return Pattern::of(std::move(node));
}

Pattern perhaps_captured(Pattern body, Swarm& swarm) {
  return swarm.random.one_in(4) ? capture(std::move(body)) : body;
}

Pattern random_tree(Swarm& swarm, std::size_t nodes) {
  if (nodes <= 1) return random_leaf(swarm);
  if (nodes == 2 || swarm.random.one_in(4)) {
    const Pattern body = random_tree(swarm, nodes - 1);
    return random_repeat(nodes > 2 || swarm.random.one_in(4) ? perhaps_captured(body, swarm) : body, swarm);
  }
  Patterns subtrees = random_subtrees(swarm, nodes - 1);
  if (swarm.uses(Feature::alternation) && swarm.random.percent(40))
    return perhaps_captured(choice(std::move(subtrees)), swarm);
  return swarm.random.one_in(8) ? syntax::concatenation_of(std::move(subtrees)) : sequence(subtrees);
}

}  // namespace arden::fuzz::patterns
