#include "fuzz/kinds/regex/shapes.h"

#include <algorithm>
#include <array>
#include <span>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/members.h"
#include "fuzz/kinds/regex/pieces.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::patterns {
namespace {

Pattern perhaps_repeated(const Pattern& body, Swarm& swarm) {
  return swarm.random.one_in(2) ? random_repeat(body, swarm) : body;
}

// What may stand beside the core of a family.
Pattern random_context(Swarm& swarm) {
  switch (swarm.random.below(9)) {
    case 0:
      return random_assertion(swarm);
    case 1:
      return random_literal(swarm);
    case 2:
      return random_repeat(random_character(swarm), swarm);
    case 3:
      return random_tree(swarm, swarm.random.between(1, 4));
    default:
      return empty_word();
  }
}

Pattern in_context(const Pattern& core, Swarm& swarm) {
  return sequence({random_context(swarm), core, random_context(swarm)});
}

Pattern any_tree(Swarm& swarm) {
  return random_tree(swarm, swarm.random.one_in(12) ? swarm.random.between(12, 40) : swarm.random.between(1, 12));
}

// Words that start, end or overlap with one another.
Patterns related_words(Swarm& swarm, std::size_t count, std::size_t longest) {
  Random& random = swarm.random;
  const std::size_t shortest = random.between(1, longest);
  std::vector<std::u32string> words = {swarm.word(random.between(shortest, longest))};
  while (words.size() < count) {
    const std::u32string earlier = random.pick(words);
    const std::size_t kept = random.below(earlier.size() + 1);
    const std::u32string shared = earlier.substr(random.one_in(2) ? 0 : earlier.size() - kept, kept);
    const std::u32string fresh = swarm.word(std::max(random.between(shortest, longest), kept) - kept);
    std::u32string word = random.one_in(2) ? shared + fresh : fresh + shared;
    // In a long list each word must count, or losing one would not show.
    while (count > 8 && std::ranges::find(words, word) != words.end()) word += swarm.letter();
    words.push_back(word);
  }
  Patterns patterns;
  for (const std::u32string& word : words) patterns.push_back(word_of(word, swarm.flag(Feature::fold_case)));
  return patterns;
}

// Prefilters take the literals out of an alternation, and may lose what stands between and around them.
Pattern literal_set(Swarm& swarm) {
  if (swarm.random.one_in(3)) swarm.widen(swarm.random.between(1, 8));
  Patterns words = related_words(swarm, swarm.random.between(2, 6), swarm.random.pick<std::size_t>({2, 3, 3, 4, 6, 9}));
  for (Pattern& word : words) {
    if (swarm.random.one_in(4)) word = perhaps_captured(in_context(word, swarm), swarm);
  }
  const Pattern set = perhaps_captured(choice(words), swarm);
  return in_context(swarm.random.one_in(5) ? random_repeat(set, swarm) : set, swarm);
}

// A search may start from a literal inside the pattern or at its end, and run backwards over what overlaps it.
Pattern inner_literal(Swarm& swarm) {
  if (swarm.random.one_in(3)) swarm.adopt({Feature::dot, Feature::bracket_class, Feature::negated_class});
  const Pattern character = random_character(swarm);
  const auto run = [&] {
    return perhaps_repeated(swarm.random.one_in(3) ? random_character(swarm) : character, swarm);
  };
  return sequence({random_context(swarm), sequence(several(swarm.random.between(1, 3), run)),
                   random_word(swarm, swarm.random.between(1, 5)), sequence(several(swarm.random.below(3), run)),
                   swarm.random.one_in(3) ? random_assertion(swarm) : empty_word()});
}

// Factoring pulls out of an alternation the starts or ends that look alike, and merges single characters.
Pattern common_affixes(Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(5)) return in_context(perhaps_captured(choice(single_characters(swarm)), swarm), swarm);
  const Patterns affix = several(random.pick<std::size_t>({1, 1, 1, 2, 3}), [&] { return random_character(swarm); });
  const bool at_start = random.percent(70);
  const bool repeated = random.one_in(4);
  const auto branch = [&] {
    if (random.one_in(6)) return random_character(swarm);
    Patterns parts;
    for (const Pattern& leaf : affix) parts.push_back(relative_of(leaf, swarm));
    if (repeated) parts.back() = random_repeat(parts.back(), swarm);
    return sequence(at_start ? Patterns{sequence(parts), random_context(swarm)}
                             : Patterns{random_context(swarm), sequence(parts)});
  };
  const Pattern core = perhaps_captured(choice(several(random.between(2, 4), branch)), swarm);
  return random.one_in(2) ? core : in_context(perhaps_repeated(core, swarm), swarm);
}

// Simplifiers merge repeats of one thing that stand side by side, or one inside the other.
Pattern merged_repeats(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern unit = random.one_in(5) ? random_tree(swarm, 3) : random_character(swarm);
  const auto part = [&] {
    if (random.one_in(6)) return perhaps_repeated(random_character(swarm), swarm);
    const Pattern leaf = random.one_in(4) ? relative_of(unit, swarm) : unit;
    return random.percent(65) ? random_repeat(leaf, swarm) : leaf;
  };
  Pattern core = sequence(several(random.between(1, 4), part));
  for (std::size_t levels = random.pick<std::size_t>({0, 0, 1, 1, 2}); levels > 0; --levels) {
    core = random_repeat(perhaps_captured(core, swarm), swarm);
  }
  return in_context(core, swarm);
}

// A repeat directly inside a repeat leaves gaps among the counts, which show only when nothing else takes the letter.
Pattern stacked_repeats(Swarm& swarm) {
  swarm.adopt({Feature::counted_repeat, Feature::repeat});
  Pattern core = random_character(swarm);
  for (std::size_t levels = swarm.random.pick<std::size_t>({2, 2, 2, 3}); levels > 0; --levels) {
    core = perhaps_captured(random_repeat(core, swarm), swarm);
  }
  const Pattern fence = swarm.random.one_in(2) ? literal(swarm.any_letter()) : empty_word();
  return sequence({fence, core, fence});
}

// Alternatives of unequal length, some empty, reach what follows at different offsets. That defeats the shortcuts by
// which a matcher avoids trying a repeat twice.
Pattern uneven_alternatives(Swarm& swarm) {
  Random& random = swarm.random;
  const std::size_t shortest = swarm.uses(Feature::empty_alternative) ? 0 : 1;
  const auto branch = [&] { return random_word(swarm, random.between(shortest, 2)); };
  const auto part = [&] {
    if (random.percent(60)) return perhaps_repeated(random_character(swarm), swarm);
    const Pattern branches = perhaps_captured(choice(several(random.between(2, 3), branch)), swarm);
    return random.one_in(4) ? random_repeat(branches, swarm) : branches;
  };
  return sequence(several(random.between(2, 5), part));
}

// Branches over the same few letters stay alive together, and an automaton may drop one for another that seems to cover
// it.
Pattern rival_branches(Swarm& swarm) {
  swarm.adopt({Feature::repeat});
  const auto part = [&] { return perhaps_repeated(random_literal(swarm), swarm); };
  const auto branch = [&] { return sequence(several(swarm.random.between(1, 3), part)); };
  const Pattern core = choice(several(swarm.random.between(2, 4), branch));
  return swarm.random.one_in(3) ? in_context(core, swarm) : core;
}

// An assertion that is optional, repeated or in one branch only says nothing about where the whole pattern matches.
Pattern buried_assertions(Swarm& swarm) {
  Random& random = swarm.random;
  for (std::size_t kinds = random.between(1, 3); kinds > 0; --kinds)
    swarm.adopt({random.pick(assertion_features.list())});
  const auto branch = [&] {
    Patterns parts = several(random.below(3), [&] { return random_character(swarm); });
    if (parts.empty() || random.percent(60))
      parts.insert(parts.begin() + random.below(parts.size() + 1), random_assertion(swarm));
    return sequence(parts);
  };
  const auto group = [&] {
    const std::size_t branches = swarm.uses(Feature::alternation) ? random.between(1, 3) : 1;
    return perhaps_repeated(perhaps_captured(choice(several(branches, branch)), swarm), swarm);
  };
  return in_context(sequence(several(random.pick<std::size_t>({1, 1, 2}), group)), swarm);
}

// Classes are folded, negated, merged and cut into UTF-8 ranges.
Pattern lone_classes(Swarm& swarm) {
  swarm.adopt(
      {swarm.random.pick({Feature::perl_class, Feature::posix_class, Feature::unicode_class, Feature::negated_class})});
  const auto one = [&] {
    return swarm.random.one_in(2) ? random_class(swarm, swarm.random.between(1, 3)) : random_character(swarm);
  };
  const Patterns classes = several(swarm.random.between(1, 2), one);
  return perhaps_repeated(
      swarm.uses(Feature::alternation) && swarm.random.one_in(2) ? choice(classes) : sequence(classes), swarm);
}

// People put a word between anchors, boundaries or ".*", so engines strip these off and look for the word alone.
Pattern framed_word(Swarm& swarm) {
  Random& random = swarm.random;
  using enum syntax::Assertion::Kind;
  const auto edge = [&](std::initializer_list<syntax::Assertion::Kind> anchors) {
    const Pattern dots = repeat(Pattern::of(syntax::Dot{swarm.flag(Feature::dot_all)}), random.below(4) / 3, unbounded);
    return Patterns{random.one_in(4) ? empty_word() : assertion(random.pick(anchors)),
                    random.one_in(3) ? dots : empty_word()};
  };
  if (random.one_in(2)) swarm.widen(random.between(1, 8));
  const Patterns before = edge({text_start, line_start, word_boundary, word_boundary, not_word_boundary});
  const Patterns words = related_words(swarm, random.pick<std::size_t>({1, 1, 1, 2, 3}), random.between(1, 6));
  const Patterns after = edge({text_end, line_end, word_boundary, word_boundary, not_word_boundary});
  return sequence({before[0], before[1], choice(words), after[1], after[0]});
}

// Text that another dialect, or a hasty parser, takes for syntax.
Pattern false_syntax(Swarm& swarm) {
  swarm.adopt({Feature::escape_syntax});
  const std::u32string_view text = swarm.random.pick<std::u32string_view>(
      {U"{,1}",      U"{,2}", U"{,30}", U"{,}", U"{}",  U"{a}", U"{ 1}", U"{1}", U"}",  U"]",
       U"[:alpha:]", U"(?i)", U" #",    U"\\n", U"\\E", U".*",  U"\\\\", U"&&",  U"--", U"~~",
       U"||",        U"$^",   U"<",     U">",   U"%s",  U"\"",  U"'",    U"/"});
  if (swarm.uses(Feature::bracket_class) && swarm.random.one_in(3))
    return class_of(std::u32string(text) + swarm.letter());
  return in_context(sequence({random_literal(swarm), word_of(text, swarm.flag(Feature::fold_case))}), swarm);
}

Pattern large_count(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern body = random.one_in(3) ? random_tree(swarm, random.between(2, 4)) : random_character(swarm);
  // Many turns that may each be empty are mostly more than the reference can judge.
  const std::size_t count =
      swarm.scale(always_matches_empty(body) && !random.one_in(10) ? 70 : syntax::max_repeat_count);
  const std::size_t min = random.pick<std::size_t>({0, 1, count, count, count, count - 1, random.below(count)});
  Pattern core = counted(body, min, min == count && random.one_in(3) ? unbounded : count);
  if (count <= 64 && random.one_in(4)) core = random_repeat(sequence({core, random_context(swarm)}), swarm);
  // A fence keeps the count from starting anywhere, so a search has to get it exactly right.
  const Pattern fence = random.one_in(2) ? literal(swarm.any_letter(), swarm.flag(Feature::fold_case)) : empty_word();
  return in_context(sequence({fence, core, random.one_in(2) ? fence : empty_word()}), swarm);
}

Pattern long_literal(Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(2)) swarm.widen(random.between(1, 30));
  const std::size_t length = swarm.scale(random.one_in(8) ? 4200 : 300);
  std::u32string letters = swarm.word(random.one_in(3) ? random.between(1, 5) : length);
  for (std::size_t i = 0; letters.size() < length; ++i) letters += letters[i];  // Periods trouble skip tables.
  if (random.one_in(2)) letters[random.pick({std::size_t{0}, length - 1, random.below(length)})] = swarm.any_letter();
  const Pattern word = word_of(letters, swarm.flag(Feature::fold_case));
  return in_context(random.one_in(6) ? with_node(word, random.below(length) + 1, random_character(swarm)) : word,
                    swarm);
}

Pattern long_alternation(Swarm& swarm) {
  swarm.widen(swarm.random.between(2, 20));
  const std::size_t count = swarm.scale(swarm.random.one_in(2) ? 1100 : 140);
  const Pattern set = choice(related_words(swarm, count, swarm.random.between(2, 8)));
  return in_context(swarm.random.one_in(6) ? random_repeat(set, swarm) : set, swarm);
}

// Counts one letter modulo n, in n states that all depend on the whole input.
Pattern modulo_counter(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern others = random.one_in(3) ? empty_word() : star(literal(swarm.any_letter()));
  const Pattern tick = sequence({random.one_in(2) ? literal(swarm.letter()) : random_character(swarm), others});
  const std::size_t modulus = swarm.scale(random.one_in(5) ? syntax::max_repeat_count : 70);
  const std::size_t remainder = random.one_in(2) ? 0 : random.below(modulus);
  Pattern cycle = star(counted(tick, modulus, modulus));
  if (modulus < 40 && random.one_in(4)) cycle = choice({cycle, star(counted(tick, modulus + 1, modulus + 1))});
  Pattern counter = sequence({others, cycle, remainder == 0 ? empty_word() : counted(tick, remainder, remainder)});
  if (random.one_in(2)) return counter;
  return sequence(
      {assertion(syntax::Assertion::Kind::text_start), counter, assertion(syntax::Assertion::Kind::text_end)});
}

// A letter n places from the end needs 2^n states.
Pattern blow_up(Swarm& swarm) {
  Random& random = swarm.random;
  if (swarm.letters().size() == 1) swarm.widen(1);
  const Pattern any = random.one_in(4) ? random_character(swarm) : class_of(swarm.letters());
  const std::size_t distance = random.one_in(4) ? swarm.scale(140) : random.between(1, 14);
  return sequence({star(any), literal(swarm.letter()),
                   counted(any, random.one_in(5) ? distance / 2 : distance, distance), random_context(swarm)});
}

// Many groups, many repeats or many classes in a row, each of which takes a slot in some table.
Pattern long_chain(Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(2)) swarm.widen(swarm.scale(100));
  const bool captured = random.one_in(2);
  const std::size_t largest = random.between(1, 3);
  return sequence(several(swarm.scale(random.one_in(5) ? 270 : 70), [&] {
    const Pattern link =
        random.one_in(2) ? random_character(swarm) : perhaps_repeated(random_word(swarm, largest), swarm);
    return captured ? capture(link) : link;
  }));
}

Pattern deep_nesting(Swarm& swarm) {
  Random& random = swarm.random;
  Pattern core = random_tree(swarm, 2);
  for (std::size_t levels = swarm.scale(random.pick({40, 40, 270, 600})); levels > 0; --levels) {
    if (random.one_in(3)) core = sequence({random_literal(swarm), core});
    if (random.one_in(4)) core = choice({core, random_literal(swarm)});
    core = capture(random.one_in(8) ? repeat(core, 0, 1) : core);
  }
  return core;
}

Pattern wide_class(Swarm& swarm) {
  const std::size_t items = swarm.scale(270);
  swarm.widen(items);
  return in_context(perhaps_repeated(random_class(swarm, items), swarm), swarm);
}

constexpr std::size_t small_shapes = 12;
constexpr auto shapes = std::to_array<Shape>({
    {any_tree, {}, 48},
    {literal_set, {Feature::alternation}, 18},
    {inner_literal, {}, 16},
    {common_affixes, {Feature::alternation}, 18},
    {merged_repeats, {}, 20},
    {stacked_repeats, {}, 8},
    {uneven_alternatives, {Feature::alternation}, 20},
    {rival_branches, {Feature::alternation}, 12},
    {buried_assertions, {}, 18},
    {lone_classes, {Feature::bracket_class}, 12},
    {framed_word, {}, 14},
    {false_syntax, {}, 4},
    {large_count, {Feature::counted_repeat}, 14},
    {long_literal, {}, 4},
    {long_alternation, {Feature::alternation}, 4},
    {modulo_counter, {Feature::counted_repeat, Feature::repeat}, 3},
    {blow_up, {Feature::counted_repeat, Feature::repeat, Feature::bracket_class}, 2},
    {long_chain, {}, 2},
    {deep_nesting, {Feature::alternation, Feature::repeat}, 1},
    {wide_class, {Feature::bracket_class}, 1},
});

const Shape& pick_by_weight(std::span<const Shape> choices, Random& random) {
  const Shape* picked = &choices.front();
  std::size_t total = 0;
  for (const Shape& shape : choices) {
    total += shape.weight;
    if (random.below(total) < shape.weight) picked = &shape;
  }
  return *picked;
}

}  // namespace

Pattern pattern_among(std::span<const Shape> choices, Swarm& swarm) {
  for (int tries = 0; tries < 20; ++tries) {
    const Shape& shape = pick_by_weight(choices, swarm.random);
    if (!swarm.adopt(shape.needs)) continue;
    Pattern pattern = shape.make(swarm);
    if (features_of_tree(pattern).within(swarm.allowed())) return pattern;
  }
  return literal(swarm.letter());
}

Pattern random_pattern(Swarm& swarm) { return pattern_among(shapes, swarm); }
Pattern small_pattern(Swarm& swarm) { return pattern_among(std::span(shapes).first(small_shapes), swarm); }

}  // namespace arden::fuzz::patterns
