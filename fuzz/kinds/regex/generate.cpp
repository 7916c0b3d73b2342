#include "fuzz/kinds/regex/generate.h"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "fuzz/kinds/regex/census.h"
#include "fuzz/kinds/regex/edits.h"
#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/forms.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/laws.h"
#include "fuzz/kinds/regex/members.h"
#include "fuzz/kinds/regex/parsed.h"
#include "fuzz/kinds/regex/pieces.h"
#include "fuzz/kinds/regex/shapes.h"
#include "fuzz/kinds/regex/spelling.h"
#include "fuzz/kinds/regex/thresholds.h"
#include "reference/regex/text.h"
#include "syntax/regex/printer.h"
#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

constexpr std::size_t max_mutated_pattern = 8'000;

std::string spelled(const Pattern& pattern, Swarm& swarm) {
  if (swarm.uses(Feature::escape_syntax)) {
    std::string text = random_spelling(pattern, swarm.random);
    if (features_of_spelling(text).within(swarm.allowed())) return text;
  }
  return swarm.allowed().has(Feature::escape_syntax) && swarm.random.one_in(2) ? syntax::to_text(pattern)
                                                                               : plain_spelling(pattern);
}

bool is_usable(const Case& question, Features allowed) {
  return patterns_of(question) && features_of_case(question).within(allowed);
}

Pattern pattern_for(Kind kind, Swarm& swarm) {
  Pattern pattern = random_pattern(swarm);
  for (int tries = 0; kind == kinds::search && tries < 2 && always_matches_empty(pattern); ++tries)
    pattern = random_pattern(swarm);
  return pattern;
}

// Gives the pattern words of any length, which a whole match needs and a search can use.
Pattern stretchable(const Pattern& pattern, Kind kind, Swarm& swarm) {
  if (!swarm.adopt({Feature::repeat}) || (kind == kinds::search && swarm.random.percent(70))) return pattern;
  const Pattern run = star(random_character(swarm));
  const Pattern separator = random_literal(swarm);
  const bool has_loop = std::ranges::any_of(nodes_of(pattern), [](const Pattern& node) {
    return node.is<syntax::Repeat>() && !node.as<syntax::Repeat>()->max;
  });
  if (has_loop && swarm.random.percent(70)) return pattern;
  Pattern result = swarm.random.pick(
      {repeat(pattern, 1, unbounded), repeat(sequence({pattern, separator}), 1, unbounded), sequence({run, pattern}),
       sequence({pattern, run}), sequence({run, pattern, run}), sequence({separator, run, pattern})});
  return features_of_tree(result).within(swarm.allowed()) ? result : pattern;
}

// Long inputs are dear, so the longer they may be, the rarer they are. Zero leaves the length to the pattern.
std::size_t longest_input(Swarm& swarm) {
  const std::size_t longest = swarm.random.one_in(16) ? max_generated_input : swarm.random.one_in(6) ? 1100 : 0;
  return swarm.allowed().has(Feature::long_input) ? longest : std::min(longest, max_short_input);
}

std::vector<Case> membership_batch(Kind kind, Swarm& swarm) {
  Random& random = swarm.random;
  const std::size_t longest = longest_input(swarm);
  Pattern pattern = pattern_for(kind, swarm);
  if (longest > 0) pattern = stretchable(pattern, kind, swarm);
  const std::string text = spelled(pattern, swarm);

  std::vector<Case> batch;
  std::size_t bytes = 0;
  while (batch.size() < 8 && (batch.size() < 2 || bytes < 4'000)) {
    std::string input = longest > 0 && random.percent(70)
                            ? stretched_input(pattern, scope_of(kind), swarm, swarm.scale(longest))
                            : random_input(pattern, scope_of(kind), swarm);
    while (std::ranges::find(batch, input, &Case::input) != batch.end() && !random.one_in(8)) {
      input = edited_input(std::move(input), swarm);
    }
    bytes += input.size() + text.size();
    batch.push_back(case_of(kind, {text}, fitted_input(std::move(input), swarm.allowed())));
  }
  // State that outlives a call shows when a similar pattern takes the same inputs, and when a question comes again.
  if (random.one_in(6)) {
    const std::string similar = spelled(edited_pattern(pattern, swarm), swarm);
    batch.push_back(case_of(kind, {similar}, random.pick(batch).input));
    batch.push_back(case_of(kind, {similar}, random.pick(batch).input));
  }
  if (random.one_in(4)) batch.push_back(random.pick(batch));
  return batch;
}

// A word is in a language if it is a subset of it, and if adding it changes nothing.
std::vector<Case> probes_as_comparisons(Kind kind, std::vector<Probe> probes, Swarm& swarm) {
  constexpr std::size_t most_cases = 4, longest_word = 2'100, most_letters = 60;
  std::erase_if(probes,
                [](const Probe& probe) { return probe.input.size() > longest_word || !syntax::is_utf8(probe.input); });
  swarm.random.shuffle(probes);
  std::vector<Case> batch;
  for (const auto& [pattern, input] : std::span(probes).first(std::min(probes.size(), most_cases))) {
    // The reference's work grows with the length of a word times its alphabet, so a census goes into one class.
    const std::u32string letters = reference::regex::decode(input);
    const bool is_census = std::set(letters.begin(), letters.end()).size() > most_letters;
    const Pattern word = is_census ? class_of(letters) : word_of(letters);
    std::vector<std::string> sides = {spelled(kind == kinds::subset ? word : choice({pattern, word}), swarm),
                                      spelled(pattern, swarm)};
    if (kind == kinds::equiv) swarm.random.shuffle(sides);
    batch.push_back(case_of(kind, std::move(sides)));
  }
  return batch;
}

std::vector<Case> probe_batch(Kind kind, Swarm& swarm) {
  const syntax::Scope scope = scope_of(kind);
  std::vector<Probe> probes = swarm.random.percent(43) ? class_census(scope, swarm) : threshold_probes(scope, swarm);
  if (is_comparison(kind)) return probes_as_comparisons(kind, std::move(probes), swarm);
  std::vector<Case> batch;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    // One spelling for a pattern lets engines reuse what they compiled.
    const bool is_repeat = i > 0 && probes[i].pattern == probes[i - 1].pattern;
    batch.push_back(case_of(kind, {is_repeat ? batch.back().pattern : spelled(probes[i].pattern, swarm)},
                            fitted_input(probes[i].input, swarm.allowed())));
  }
  return batch;
}

std::vector<Case> comparison_batch(Kind kind, Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern original = random.one_in(2) ? random_pattern(swarm) : small_pattern(swarm);
  std::vector<Case> batch;
  const auto add = [&](const Pattern& left, const Pattern& right) {
    batch.push_back(case_of(kind, {spelled(left, swarm), spelled(right, swarm)}));
  };
  const auto add_in_any_order = [&](const Pattern& one, const Pattern& other) {
    random.one_in(2) ? add(one, other) : add(other, one);
  };

  Pattern equal = original;
  for (std::size_t laws = random.pick<std::size_t>({1, 1, 2, 3, 5}); laws > 0; --laws)
    equal = rewritten(equal, swarm).pattern;
  const Pattern wider = widened(equal, swarm).pattern;
  add_in_any_order(original, equal);
  add_in_any_order(original, edited_pattern(equal, swarm));
  add(wider, original);
  if (kind == kinds::subset) {
    add(original, wider);
    add(edited_pattern(wider, swarm), original);
    add(random.one_in(3) ? small_pattern(swarm) : edited_pattern(original, swarm), equal);
  } else if (swarm.allowed().has(Feature::alternation) && random.one_in(3)) {
    add_in_any_order(choice({original, wider}), wider);
  } else if (random.one_in(2)) {
    add_in_any_order(edited_pattern(original, swarm), equal);
  }
  return batch;
}

std::u32string letters_of_case(const Patterns& patterns) {
  std::u32string letters;
  for (const Pattern& pattern : patterns) letters += letters_in(pattern);
  return letters;
}

Case neighbour_of(const Case& question, Patterns patterns, Swarm& swarm) {
  Random& random = swarm.random;
  const syntax::Scope scope = scope_of(question.kind);
  std::vector<std::string> texts = texts_of(question);
  std::string input = question.input;
  const std::size_t side = random.below(patterns.size());
  const bool change_pattern = is_comparison(question.kind) || random.one_in(2);
  if (change_pattern) {
    // Rewriting the other side brings the two together again.
    const Pattern& source = random.one_in(3) ? patterns[patterns.size() - 1 - side] : patterns[side];
    patterns[side] = random.one_in(3) ? rewritten(source, swarm).pattern : edited_pattern(source, swarm);
    texts[side] = spelled(patterns[side], swarm);
  }
  if (!is_comparison(question.kind) && (!change_pattern || random.percent(60))) {
    const std::size_t longest = longest_input(swarm);
    input = random.one_in(2) ? edited_input(input, swarm)
            : longest > 0    ? stretched_input(patterns[0], scope, swarm, swarm.scale(longest))
                             : random_input(patterns[0], scope, swarm);
  }
  return case_of(question.kind, std::move(texts), fitted_input(std::move(input), swarm.allowed()));
}

LawInstance draw_law_instance(Kind kind, Swarm& swarm) {
  const Pattern pattern = small_pattern(swarm);
  const auto [other, law] =
      kind == kinds::subset && swarm.random.one_in(2) ? widened(pattern, swarm) : rewritten(pattern, swarm);
  const std::vector<std::string> texts = {spelled(pattern, swarm), spelled(other, swarm)};
  if (is_comparison(kind)) {
    Case claim = case_of(kind, texts);
    claim.expect = true;
    return {std::string(law), claim, claim};
  }
  const std::string input = fitted_input(random_input(pattern, scope_of(kind), swarm), swarm.allowed());
  return {std::string(law), case_of(kind, {texts[1]}, input), case_of(kind, {texts[0]}, input)};
}

// Writes newlines as themselves, and drops the cases that still have a group or an escape.
void keep_flat_patterns(std::vector<Case>& batch) {
  for (Case& question : batch) {
    for (std::size_t at = 0; (at = question.pattern.find("\\n", at)) != std::string::npos;)
      question.pattern.replace(at, 2, "\n");
  }
  std::erase_if(batch, [](const Case& question) { return question.pattern.find_first_of("(\\") != std::string::npos; });
}

}  // namespace

std::vector<Case> generate_batch(Kind kind, Features allowed, Random& random) {
  // An engine without alternation often lacks groups and escapes too, which it has no way to declare.
  const bool is_flat = !allowed.has(Feature::alternation) && !random.one_in(4);
  std::vector<Case> batch;
  while (batch.empty()) {
    Swarm swarm(allowed, random);
    batch = random.percent(is_comparison(kind) ? 15 : 28) ? probe_batch(kind, swarm)
            : is_comparison(kind)                         ? comparison_batch(kind, swarm)
                                                          : membership_batch(kind, swarm);
    if (is_flat) keep_flat_patterns(batch);
    std::erase_if(batch, [&](const Case& question) { return !is_usable(question, allowed); });
  }
  return batch;
}

Case mutate_case(const Case& question, Features allowed, Random& random) {
  const Result<Patterns> patterns = patterns_of(question);
  for (int tries = 0; patterns && tries < 4; ++tries) {
    Swarm swarm(allowed, random, random.one_in(8) ? U"" : letters_of_case(*patterns));
    Case neighbour = neighbour_of(question, *patterns, swarm);
    const bool grew_too_large = syntax::size_of(neighbour) - neighbour.input.size() > max_mutated_pattern;
    if (!grew_too_large && is_usable(neighbour, allowed)) return neighbour;
  }
  return random.pick(generate_batch(question.kind, allowed, random));
}

LawInstance random_law_instance(Kind kind, Features allowed, Random& random) {
  while (true) {
    Swarm swarm(allowed, random);
    LawInstance instance = draw_law_instance(kind, swarm);
    if (is_usable(instance.expected, allowed) && is_usable(instance.same_as, allowed)) return instance;
  }
}

}  // namespace arden::fuzz::patterns
