#include "fuzz/kinds/matching/everyday.h"

#include "fuzz/kinds/matching/parts.h"
#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/pieces.h"
#include "fuzz/kinds/regex/shapes.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::spans {
namespace {

Patterns parsed_idioms(std::initializer_list<std::string_view> texts) {
  Patterns idioms;
  for (const std::string_view text : texts) idioms.push_back(syntax::parse_pattern(text).value());
  return idioms;
}

// One that the swarm allows, if a few draws find one.
Pattern idiom_among(const Patterns& idioms, Swarm& swarm) {
  for (int tries = 0; tries < 4; ++tries) {
    Pattern idiom = swarm.random.pick(idioms);
    if (patterns::features_of_tree(idiom).within(swarm.allowed())) return idiom;
  }
  return patterns::random_literal(swarm);
}

Pattern keyword(Swarm& swarm) {
  std::u32string letters(swarm.random.between(1, 7), 'a');
  for (char32_t& letter : letters) letter = swarm.random.one_in(4) ? swarm.letter() : 'a' + swarm.random.below(26);
  return patterns::word_of(letters);
}

// As in|int|integer: some begin or end as others do.
Pattern keywords(Swarm& swarm, std::size_t count) {
  Random& random = swarm.random;
  Patterns words = {keyword(swarm)};
  while (words.size() < count) {
    const Pattern other = random.pick(words), more = keyword(swarm);
    words.push_back(random.pick({more, more, patterns::sequence({other, more}), patterns::sequence({other, more}),
                                 patterns::sequence({more, other})}));
  }
  random.shuffle(words);
  return patterns::choice(words);
}

Pattern field(Swarm& swarm) {
  // clang-format off
  static const Patterns fields = parsed_idioms({
      R"(\w+)", R"(\w+)", R"(\w*)", R"(\d+)", R"(\d+)", R"(\d{2})", R"(\d{4})", R"(\d{1,3})", R"(\S+)", ".*", ".*?", ".+", ".+?",
      "[a-z]+", "[A-Z][a-z]*", "[0-9]+", "[0-9a-f]{2,8}", "[A-Za-z_][A-Za-z0-9_]*", "[^,]*", "[^ ]+", "[^/]+", R"([\w.-]+)",
      R"re("([^"]*)")re", R"re("(?:[^"\\]|\\.)*")re", "<[^>]+>", R"(\[(.*?)\])", R"([-+]?\d+(\.\d+)?)", R"(\p{L}+)",
      "[[:alpha:]]+", "[а-я]+"});
  // clang-format on
  Random& random = swarm.random;
  if (random.percent(70)) return idiom_among(fields, swarm);
  return keywords(swarm, random.pick<std::size_t>({1, 1, 2, 3, 5}));
}

Pattern separator(Swarm& swarm) {
  static const Patterns separators = parsed_idioms({" ", " ", " +", R"(\s)", R"(\s+)", R"(\s*)", ",", ", ?", ":", "=",
                                                    R"(\s*=\s*)", "-", R"(\.)", "/", "@", "://", R"(\r?\n)"});
  return swarm.random.one_in(6) ? patterns::empty_word() : idiom_among(separators, swarm);
}

}  // namespace

Pattern list_of_keywords(Swarm& swarm) {
  const Pattern list = perhaps_grouped(keywords(swarm, swarm.random.pick<std::size_t>({2, 2, 3, 4, 9})), swarm);
  return swarm.random.one_in(3) ? patterns::sequence({random_look(swarm, 1), list, random_look(swarm, 1)}) : list;
}

Pattern letters_and_a_sign(Swarm& swarm) {
  Random& random = swarm.random;
  swarm.adopt({Feature::escape_syntax});
  const auto range = [](char32_t first, char32_t last) {
    return syntax::ClassItem(syntax::CodePointRange{first, last});
  };
  const char32_t sign = random.pick(std::u32string_view(random.one_in(4) ? U".$*+?(){}|&~:" : U"^^^---]]["));
  const char32_t letter = 'a' + random.below(26);
  syntax::CharClass set{.items = {range(sign, sign), random.pick({range(letter, letter), range(letter, letter),
                                                                  range('a', 'z'), range('0', '9')})},
                        .negated = swarm.allowed().has(Feature::negated_class) && random.one_in(4)};
  if (random.one_in(3)) set.items.push_back(range('_', '_'));
  random.shuffle(set.items);
  return perhaps_grouped(perhaps_looped(Pattern::of(std::move(set)), swarm), swarm);
}

Pattern everyday_pattern(Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(3)) swarm.adopt({Feature::escape_syntax});
  Patterns parts = {perhaps_grouped(field(swarm), swarm)};
  for (std::size_t more = random.below(4); more > 0; --more) {
    const Pattern next = patterns::sequence({separator(swarm), perhaps_grouped(field(swarm), swarm)});
    parts.push_back(random.one_in(4) ? random_loop(next, swarm) : next);
  }
  if (random.one_in(3)) parts.insert(parts.begin(), random_look(swarm, 1));
  if (random.one_in(3)) parts.push_back(random_look(swarm, 1));
  Pattern line = patterns::sequence(parts);
  if (swarm.uses(Feature::alternation) && random.one_in(6))
    line = patterns::choice({line, perhaps_grouped(field(swarm), swarm)});
  if (!swarm.uses(Feature::fold_case)) return line;
  return patterns::transformed(line, [](const Pattern& node) { return patterns::with_folding(node, true); });
}

}  // namespace arden::fuzz::spans
