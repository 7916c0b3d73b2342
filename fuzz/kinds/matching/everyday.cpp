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
  return patterns::choice(patterns::several(random.pick<std::size_t>({1, 1, 2, 3, 5}), [&] { return keyword(swarm); }));
}

Pattern separator(Swarm& swarm) {
  static const Patterns separators = parsed_idioms({" ", " ", " +", R"(\s)", R"(\s+)", R"(\s*)", ",", ", ?", ":", "=",
                                                    R"(\s*=\s*)", "-", R"(\.)", "/", "@", "://", R"(\r?\n)"});
  return swarm.random.one_in(6) ? patterns::empty_word() : idiom_among(separators, swarm);
}

}  // namespace

Pattern everyday_pattern(Swarm& swarm) {
  Random& random = swarm.random;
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
