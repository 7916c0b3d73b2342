#include "fuzz/kinds/matching/families.h"

#include <array>
#include <span>

#include "fuzz/kinds/matching/everyday.h"
#include "fuzz/kinds/matching/parts.h"
#include "fuzz/kinds/regex/pieces.h"
#include "fuzz/kinds/regex/shapes.h"

namespace arden::fuzz::spans {
namespace {

using patterns::capture;
using patterns::choice;
using patterns::empty_word;
using patterns::sequence;
using patterns::several;
using patterns::Shape;

Pattern tiny_term(Swarm& swarm) { return random_term(swarm, swarm.random.between(1, 3)); }

// What comes after a part decides whether the search goes back into it.
Pattern with_surroundings(const Pattern& core, Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern before = random.one_in(4) ? tiny_term(swarm) : empty_word();
  return sequence({before, core,
                   random.one_in(3)   ? empty_word()
                   : random.one_in(2) ? random_letter(swarm)
                                      : tiny_term(swarm)});
}

Pattern any_term(Swarm& swarm) {
  return random_term(swarm, swarm.random.one_in(10) ? swarm.random.between(14, 30) : swarm.random.between(2, 13));
}

Pattern as_optimizers_like(Swarm& swarm) { return dressed(patterns::small_pattern(swarm), swarm); }
Pattern of_any_size(Swarm& swarm) { return dressed(patterns::random_pattern(swarm), swarm); }

// Words that begin one another: the first to fit is seldom the longest.
Pattern nested_words(Swarm& swarm) {
  Random& random = swarm.random;
  const std::u32string longest = swarm.word(random.between(2, 5));
  const std::size_t shortest = swarm.uses(Feature::empty_alternative) ? 0 : 1;
  return choice(several(random.between(2, 4), [&] {
    const std::size_t skipped = random.one_in(4) ? 1 : 0;
    const std::u32string letters = longest.substr(skipped, random.between(shortest, longest.size()));
    const Pattern word = patterns::word_of(letters, swarm.flag(Feature::fold_case));
    const Pattern branch = random.one_in(5) ? sequence({word, random_loop(random_letter(swarm), swarm)}) : word;
    return random.one_in(3) ? capture(branch) : branch;
  }));
}

Pattern preferred_branches(Swarm& swarm) {
  const auto part = [&] {
    const Pattern branches = perhaps_grouped(nested_words(swarm), swarm);
    return swarm.random.one_in(4) ? random_loop(branches, swarm) : branches;
  };
  return with_surroundings(sequence(several(swarm.random.between(1, 3), part)), swarm);
}

// Branches that begin alike, with others between them that can begin with the same letter. An optimizer that gathers
// the first kind changes their order. In a loop, they are the inside of a quoted string.
Pattern rival_branches(Swarm& swarm) {
  Random& random = swarm.random;
  const char32_t first = swarm.letter();
  const Pattern letter = patterns::word_of(std::u32string{first});
  const Pattern rival = random.one_in(4) ? patterns::random_character(swarm)
                                         : patterns::class_of(std::u32string{first, swarm.any_letter()});
  const std::u32string tail = swarm.word(3);
  const Pattern branches = choice(several(random.between(2, 6), [&] {
    const std::u32string rest = random.one_in(3) ? swarm.word(2) : tail.substr(0, random.below(4));
    return sequence({random.one_in(3) ? rival : letter, patterns::word_of(rest)});
  }));
  return with_surroundings(perhaps_grouped(random.one_in(3) ? random_loop(branches, swarm) : branches, swarm), swarm);
}

// As \b\w{2,5}\b, which a run of letters can be too long for.
Pattern whole_word(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern boundary = patterns::assertion(syntax::Assertion::Kind::word_boundary);
  const Pattern letter = random.one_in(2) ? patterns::everyday_class(swarm) : random_letter(swarm);
  const std::size_t least = random.between(1, 4);
  const Pattern word =
      random.one_in(3) ? random_loop(letter, swarm) : patterns::counted(letter, least, least + random.below(3));
  return sequence({boundary, perhaps_grouped(word, swarm), random.one_in(4) ? empty_word() : boundary});
}

// As ^.{0,3}ab: a word that must come early.
Pattern early_word(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern gap = patterns::counted(patterns::random_character(swarm), 0, random.between(1, 4));
  return sequence({patterns::assertion(syntax::Assertion::Kind::text_start), perhaps_grouped(gap, swarm),
                   patterns::random_word(swarm, random.between(1, 3))});
}

// Repeats side by side that could each take the same text.
Pattern shared_runs(Swarm& swarm) {
  const Pattern unit = random_letter(swarm);
  const auto run = [&] {
    return perhaps_grouped(random_loop(swarm.random.one_in(2) ? unit : random_letter(swarm), swarm), swarm);
  };
  return with_surroundings(sequence(several(swarm.random.between(1, 4), run)), swarm);
}

Pattern possibly_empty(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern letter = random.one_in(4) ? tiny_term(swarm) : random_letter(swarm);
  if (!swarm.uses(Feature::alternation) || random.one_in(2)) {
    syntax::Repeat optional{.body = letter, .lazy = swarm.uses(Feature::lazy_repeat) && random.one_in(3)};
    if (random.one_in(2)) optional.max = 1;
    return Pattern::of(std::move(optional));
  }
  const Pattern nothing = random.one_in(2) ? empty_word() : random_look(swarm, 1);
  Patterns branches = {random.one_in(3) ? capture(letter) : letter, random.one_in(3) ? capture(nothing) : nothing};
  random.shuffle(branches);
  return choice(branches);
}

// The rules for empty rounds part only if a round at the least count, or just past it, is empty first and takes text on
// a second try, which the letter at the end forces.
Pattern empty_round_at_the_minimum(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern letter = random_letter(swarm);
  // Without a most count, a last empty round would hide the difference, so only the first can be empty.
  const bool only_first =
      random.one_in(2) && (swarm.adopt({Feature::start_anchor}) || swarm.adopt({Feature::escaped_anchor}));
  const Pattern nothing = only_first ? patterns::assertion(syntax::Assertion::Kind::text_start) : empty_word();
  const Pattern body = only_first ? choice({capture(nothing), letter}) : capture(choice({nothing, letter}));
  syntax::Repeat loop{.body = body, .min = 1, .counted = swarm.uses(Feature::counted_repeat)};
  if (loop.counted) loop.min = random.pick({0, 1, 1, 2});
  if (loop.counted && (!only_first || random.one_in(3))) loop.max = loop.min + random.between(1, 2);
  return sequence({Pattern::of(std::move(loop)), random_letter(swarm)});
}

// Where the flavors differ most. Without the loop, it is about going on after an empty match.
Pattern empty_rounds(Swarm& swarm) {
  Random& random = swarm.random;
  swarm.adopt({Feature::empty_alternative});
  if (swarm.uses(Feature::alternation) && random.one_in(3)) return empty_round_at_the_minimum(swarm);
  const auto part = [&] { return random.one_in(3) ? capture(possibly_empty(swarm)) : possibly_empty(swarm); };
  Pattern core = sequence(several(random.pick<std::size_t>({1, 1, 1, 2}), part));
  for (std::size_t loops = random.pick<std::size_t>({0, 1, 1, 1, 1, 2}); loops > 0; --loops) {
    core = random_loop(perhaps_grouped(core, swarm), swarm);
  }
  return random.one_in(2) ? core : with_surroundings(core, swarm);
}

// A group is set in a branch that then fails, or in one round and not in the next.
Pattern abandoned_groups(Swarm& swarm) {
  Random& random = swarm.random;
  const auto branch = [&] {
    const Pattern group = perhaps_grouped(random.one_in(3) ? tiny_term(swarm) : random_letter(swarm), swarm);
    return with_surroundings(random.one_in(4) ? random_loop(group, swarm) : group, swarm);
  };
  const Pattern branches = choice(several(random.between(2, 3), branch));
  return with_surroundings(random.one_in(4) ? branches : random_loop(perhaps_grouped(branches, swarm), swarm), swarm);
}

Pattern looks_around(Swarm& swarm) {
  Random& random = swarm.random;
  Patterns parts = several(random.between(1, 2), [&] { return tiny_term(swarm); });
  for (std::size_t looks = random.pick<std::size_t>({1, 1, 2}); looks > 0; --looks) {
    parts.push_back(random_look(swarm, random.between(1, 5)));
  }
  random.shuffle(parts);
  return random.one_in(4) ? with_surroundings(random_loop(sequence(parts), swarm), swarm) : sequence(parts);
}

// As people use them: one look at the letter beside a simple part, which lets some matches through and stops others.
Pattern guarded_part(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern part = perhaps_grouped(perhaps_looped(random_letter(swarm), swarm), swarm);
  Patterns parts = {part, random_look(swarm, random.between(1, 2))};
  if (random.one_in(4)) parts.push_back(random_look(swarm, 1));
  random.shuffle(parts);
  return sequence(parts);
}

// A backreference that fails sends the search back into its group.
Pattern repeated_text(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern group = capture(random.one_in(2) ? random_loop(random_letter(swarm), swarm) : random_term(swarm, 4));
  const Pattern core =
      sequence({with_surroundings(random.one_in(4) ? random_loop(group, swarm) : group, swarm),
                random.one_in(4) ? random_loop(unbound_reference(swarm), swarm) : unbound_reference(swarm)});
  return with_surroundings(random.one_in(5) ? random_loop(core, swarm) : core, swarm);
}

// A backreference in a loop sees what an earlier round left, also of its own group or of one further on.
Pattern earlier_rounds(Swarm& swarm) {
  Random& random = swarm.random;
  Patterns branches = {perhaps_grouped(random_letter(swarm), swarm),
                       sequence({random.one_in(3) ? empty_word() : random_letter(swarm), unbound_reference(swarm)})};
  random.shuffle(branches);
  return with_surroundings(random_loop(perhaps_grouped(choice(branches), swarm), swarm), swarm);
}

Pattern shared_numbers(Swarm& swarm) {
  Random& random = swarm.random;
  const auto branch = [&] {
    return sequence(several(random.between(1, 2), [&] { return perhaps_grouped(tiny_term(swarm), swarm); }));
  };
  const Pattern reset =
      perhaps_looped(Pattern::of(syntax::BranchReset{choice(several(random.between(2, 3), branch))}), swarm);
  return sequence({reset, swarm.uses(Feature::backreference) ? unbound_reference(swarm)
                                                             : perhaps_grouped(tiny_term(swarm), swarm)});
}

// One construct that few flavors have, which would else be rare.
template <Pattern (*make)(Swarm&)>
Pattern rarity(Swarm& swarm) {
  return with_surroundings(perhaps_looped(perhaps_grouped(make(swarm), swarm), swarm), swarm);
}

Pattern any_line_break(Swarm& /*swarm*/) { return Pattern::of(syntax::LineBreak{}); }
Pattern any_grapheme(Swarm& /*swarm*/) { return Pattern::of(syntax::Grapheme{}); }

// \G is mostly written first, to keep each match next to the last.
Pattern next_to_the_last(Swarm& swarm) {
  return sequence(
      {patterns::assertion(syntax::Assertion::Kind::search_start), random_term(swarm, swarm.random.between(1, 5))});
}

// What follows wants back what the atomic part took.
Pattern nothing_given_back(Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern unit = random_letter(swarm);
  const Pattern body = swarm.uses(Feature::alternation) && random.one_in(3)
                           ? nested_words(swarm)
                           : random_loop(perhaps_grouped(random.one_in(3) ? tiny_term(swarm) : unit, swarm), swarm);
  const Pattern core =
      sequence({perhaps_looped(Pattern::of(syntax::Atomic{body}), swarm), random.one_in(2) ? unit : tiny_term(swarm)});
  return swarm.uses(Feature::alternation) && random.one_in(3) ? choice({core, tiny_term(swarm)}) : core;
}

// Characters that mean something in some places, and in others may stand bare.
Pattern signs(Swarm& swarm) {
  Random& random = swarm.random;
  const auto sign = [&] { return random.pick(std::u32string_view(U"^^--]][{}&~:.=\\$*|,# ")); };
  swarm.adopt({Feature::escape_syntax});
  if (random.one_in(4)) return patterns::word_of(std::u32string{swarm.letter(), sign(), random.pick({U'1', sign()})});
  syntax::CharClass set{.negated = swarm.allowed().has(Feature::negated_class) && random.one_in(3)};
  for (std::size_t items = random.between(1, 3); items > 0; --items) {
    const char32_t one = random.one_in(3) ? swarm.letter() : sign();
    const char32_t other = random.one_in(4) ? random.pick({swarm.letter(), sign()}) : one;
    set.items.emplace_back(syntax::CodePointRange{std::min(one, other), std::max(one, other)});
  }
  if (swarm.uses(Feature::perl_class) && random.one_in(3)) {
    set.items.emplace_back(patterns::random_named_class(syntax::NamedClass::Family::perl, swarm));
    random.shuffle(set.items);
  }
  return Pattern::of(std::move(set));
}

// Each group takes a slot in some table, or a bit in some word.
Pattern many_groups(Swarm& swarm) {
  Random& random = swarm.random;
  swarm.widen(random.below(20));
  const std::size_t optional_share = random.pick<std::size_t>({0, 5, 30});
  Patterns groups = several(random.threshold(random.one_in(6) ? 270 : 70), [&] {
    const Pattern group = capture(random.one_in(8) ? patterns::random_word(swarm, 2) : random_letter(swarm));
    return random.percent(optional_share) ? patterns::repeat(group, 0, 1) : group;
  });
  if (swarm.uses(Feature::alternation) && random.one_in(4)) return perhaps_looped(choice(groups), swarm);
  if (swarm.uses(Feature::backreference)) groups.push_back(unbound_reference(swarm));
  return sequence(groups);
}

constexpr std::size_t small_families = 25;
constexpr auto families = std::to_array<Shape>({
    {any_term, {}, 40},
    {as_optimizers_like, {}, 25},
    {everyday_pattern, {Feature::repeat}, 18},
    {list_of_keywords, {Feature::alternation}, 8},
    {letters_and_a_sign, {Feature::bracket_class}, 14},
    {preferred_branches, {Feature::alternation}, 14},
    {rival_branches, {Feature::alternation, Feature::bracket_class}, 8},
    {whole_word, {Feature::word_boundary, Feature::counted_repeat}, 4},
    {early_word, {Feature::start_anchor, Feature::counted_repeat}, 3},
    {shared_runs, {Feature::repeat}, 12},
    {empty_rounds, {Feature::repeat}, 14},
    {abandoned_groups, {Feature::alternation, Feature::repeat}, 14},
    {looks_around, {Feature::look_ahead}, 8},
    {looks_around, {Feature::look_behind}, 8},
    {guarded_part, {Feature::look_ahead}, 4},
    {guarded_part, {Feature::look_behind}, 6},
    {repeated_text, {Feature::backreference}, 10},
    {nothing_given_back, {Feature::atomic_group}, 6},
    {earlier_rounds, {Feature::backreference, Feature::alternation, Feature::repeat}, 6},
    {shared_numbers, {Feature::branch_reset, Feature::alternation}, 3},
    {rarity<random_class_operation>, {Feature::class_operation, Feature::bracket_class}, 4},
    {rarity<signs>, {Feature::bracket_class}, 6},
    {rarity<any_line_break>, {Feature::line_break}, 2},
    {rarity<any_grapheme>, {Feature::grapheme}, 2},
    {next_to_the_last, {Feature::search_anchor}, 2},
    {of_any_size, {}, 15},
    {many_groups, {}, 7},
});

Pattern pattern_of(std::span<const Shape> choices, Swarm& swarm) {
  if (swarm.random.one_in(3)) swarm.adopt({Feature::lazy_repeat});
  return with_references_bound(patterns::pattern_among(choices, swarm), swarm);
}

}  // namespace

Pattern draw_pattern(Swarm& swarm) { return pattern_of(families, swarm); }
Pattern draw_small_pattern(Swarm& swarm) { return pattern_of(std::span(families).first(small_families), swarm); }

}  // namespace arden::fuzz::spans
