#include "fuzz/kinds/regex/thresholds.h"

#include <algorithm>
#include <bit>
#include <set>
#include <string>
#include <utility>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/inputs.h"
#include "fuzz/kinds/regex/members.h"
#include "fuzz/kinds/regex/pieces.h"
#include "reference/regex/text.h"
#include "syntax/regex/parser.h"

namespace arden::fuzz::patterns {
namespace {

// The ends, both sides of the highest powers of two, and one more at random. Large cases get fewer.
std::set<std::size_t> telling_positions(std::size_t size, Random& random) {
  std::set<std::size_t> positions = {0, size - 1, random.below(size)};
  for (std::size_t power = std::bit_floor(size), left = size > 300 ? 1 : 2; left > 0 && power > 1; power /= 2, --left)
    positions.insert({power - 1, std::min(power, size - 1)});
  return positions;
}

// A letter that is not one of the swarm's, if there is one to be had.
char32_t outsider(Swarm& swarm) {
  char32_t letter = swarm.any_letter();
  for (int tries = 0; tries < 8 && swarm.letters().find(letter) != std::u32string::npos; ++tries)
    letter = swarm.any_letter();
  return letter;
}

// Keeps a search from settling for a part of the core.
class Frame {
 public:
  Frame(syntax::Scope scope, Swarm& swarm) {
    using enum syntax::Assertion::Kind;
    if (scope == syntax::Scope::whole && swarm.random.percent(70)) return;
    if (swarm.random.one_in(3) && swarm.adopt({Feature::start_anchor, Feature::end_anchor})) {
      opening_ = assertion(text_start);
      closing_ = assertion(text_end);
      return;
    }
    const char32_t fence = outsider(swarm);
    opening_ = closing_ = literal(fence);
    fence_ = utf8_of(fence);
  }

  Probe around(const Pattern& core, const std::string& input) const {
    return {sequence({opening_, core, closing_}), fence_ + input + fence_};
  }

 private:
  Pattern opening_ = empty_word();
  Pattern closing_ = empty_word();
  std::string fence_;
};

std::string copies_of(const std::string& text, std::size_t count) {
  std::string copies;
  for (; count > 0; --count) copies += text;
  return copies;
}

// The count as the only bound, the upper and the lower.
std::vector<Probe> count_probes(syntax::Scope scope, Swarm& swarm) {
  Random& random = swarm.random;
  const Pattern unit = random.one_in(6)   ? perhaps_captured(random_word(swarm, 2), swarm)
                       : random.one_in(3) ? random_character(swarm)
                                          : random_literal(swarm);
  const std::string turn = random_member(unit, swarm);
  const Frame frame(scope, swarm);
  const std::size_t count = random.threshold(syntax::max_repeat_count);
  const std::size_t fewer = random.pick<std::size_t>({0, 1, count - 1, random.below(count)});
  const Count more = random.pick<Count>({unbounded, count + 1, count + random.between(1, 20)});
  const bool lazy = swarm.uses(Feature::lazy_repeat) && random.one_in(2);

  std::vector<Probe> probes;
  const auto ask = [&](std::size_t min, Count max, std::initializer_list<std::size_t> turns) {
    syntax::Repeat node = *counted(unit, min, max).as<syntax::Repeat>();
    node.lazy = lazy;
    for (const std::size_t each : turns) probes.push_back(frame.around(Pattern::of(node), copies_of(turn, each)));
  };
  ask(count, count, {count, random.one_in(2) ? count - 1 : count + 1});
  ask(fewer, count, {count, count + 1});
  ask(count, more, {count - 1, random.one_in(2) ? count : count + 1});
  return probes;
}

// A repeat of a repeat can leave gaps among its counts, which merging the two would fill. One turn of the outer gives
// at most `max`, and two give at least twice `min`.
std::vector<Probe> gap_probes(syntax::Scope scope, Swarm& swarm) {
  Random& random = swarm.random;
  const char32_t letter = swarm.letter();
  const std::size_t min = random.pick<std::size_t>({1, 2, 2, 2, 3, 3, 4, 5});
  const Count max = random.pick<Count>({min, min + 1, min + 1, min + 2, unbounded});
  const std::size_t fewest = random.pick<std::size_t>({0, 0, 1, 1, 2});
  const Count most = random.pick<Count>({fewest + 1, fewest + 1, fewest + 2, unbounded});
  const Pattern inner = perhaps_captured(repeat(literal(letter), min, max), swarm);
  const Pattern core = random.one_in(2) ? repeat(inner, fewest, most) : counted(inner, fewest, most);
  const Frame frame(scope, swarm);
  std::vector<Probe> probes;
  for (const std::size_t turns : std::set{min - 1, min, max.value_or(min) + 1, 2 * min, 3 * min - 1})
    probes.push_back(frame.around(core, copies_of(utf8_of(letter), turns)));
  return probes;
}

// No word is part of another, so each branch is needed.
std::vector<std::u32string> distinct_words(std::size_t count, Swarm& swarm) {
  swarm.widen(swarm.random.between(2, 26));
  const std::set<char32_t> distinct(swarm.letters().begin(), swarm.letters().end());
  const std::u32string digits = distinct.size() > 1 ? std::u32string(distinct.begin(), distinct.end()) : U"ab";
  std::vector<std::u32string> words(count, swarm.word(swarm.random.pick<std::size_t>({0, 0, 1, 3})));
  for (std::size_t place = 1; place < count; place *= digits.size()) {
    for (std::size_t i = 0; i < count; ++i) words[i] += digits[i / place % digits.size()];
  }
  if (swarm.random.percent(70)) swarm.random.shuffle(words);
  return words;
}

std::vector<Probe> branch_probes(syntax::Scope scope, Swarm& swarm) {
  Random& random = swarm.random;
  const std::size_t count = random.threshold(random.one_in(3) ? 1100 : 140);
  // Two words are left out, to be the strangers.
  std::vector<std::u32string> words = distinct_words(count + 2, swarm);
  const bool fold_case = swarm.flag(Feature::fold_case);
  Patterns branches;
  for (std::size_t i = 0; i < count; ++i) branches.push_back(word_of(words[i], fold_case));
  const Pattern set = choice(branches);
  const Frame frame(scope, swarm);
  const bool framed = random.one_in(2);

  std::vector<Probe> probes;
  std::set<std::size_t> asked = telling_positions(count, random);
  asked.insert({count, count + 1});
  for (const std::size_t i : asked) {
    const std::string word = reference::regex::encode(words[i]);
    probes.push_back(framed ? frame.around(set, word) : Probe{set, word});
  }
  if (count > 140) return probes;
  std::u32string every_word;
  for (std::size_t i = 0; i < count; ++i) every_word += words[i];
  probes.push_back(frame.around(repeat(set, 1, unbounded), reference::regex::encode(every_word)));
  return probes;
}

std::vector<Probe> word_probes(Swarm& swarm) {
  Random& random = swarm.random;
  swarm.widen(random.between(1, 20));
  std::u32string word = swarm.word(random.threshold(random.one_in(6) ? 4200 : random.one_in(2) ? 300 : 70));
  // A fast path for literals may be taken only when no letter is special.
  if (random.one_in(2)) std::ranges::generate(word, [&] { return 'a' + random.below(26); });
  const Pattern pattern = word_of(word, swarm.flag(Feature::fold_case));
  std::vector<Probe> probes = {{pattern, reference::regex::encode(word)}};
  for (const std::size_t position : telling_positions(word.size(), random)) {
    std::u32string other = word;
    other[position] = outsider(swarm);
    probes.push_back({pattern, reference::regex::encode(other)});
  }
  return probes;
}

// An input of exactly this many bytes, in which one letter decides the answer.
std::vector<Probe> length_probes(syntax::Scope scope, Swarm& swarm) {
  Random& random = swarm.random;
  const std::size_t most = !swarm.allowed().has(Feature::long_input) ? max_short_input
                           : random.one_in(24)                       ? max_generated_input
                           : random.one_in(2)                        ? 5000
                                                                     : 300;
  const std::size_t bytes = random.threshold(most);
  const char32_t needle = outsider(swarm);
  const char32_t straw = swarm.letters().front() < 0x80 ? swarm.letters().front() : 'a';
  const Pattern heap = star(random.one_in(2) ? literal(straw) : class_of(swarm.letters() + straw));
  const Pattern pattern = scope == syntax::Scope::search ? literal(needle, swarm.flag(Feature::fold_case))
                          : random.one_in(2)             ? heap
                                                         : sequence({heap, literal(needle), heap});

  const std::string bare(bytes, static_cast<char>(straw));
  const std::string letter = utf8_of(needle);
  std::vector<Probe> probes = {{pattern, bare}};
  if (letter.size() > bytes) return probes;
  for (const std::size_t position : telling_positions(bytes, random)) {
    const std::size_t start = std::min(position, bytes - letter.size());
    probes.push_back({pattern, std::string(bare).replace(start, letter.size(), letter)});
  }
  return probes;
}

}  // namespace

std::vector<Probe> threshold_probes(syntax::Scope scope, Swarm& swarm) {
  if (swarm.random.one_in(6) && swarm.adopt({Feature::counted_repeat, Feature::repeat}))
    return gap_probes(scope, swarm);
  const std::size_t family = swarm.random.below(20);
  if (family < 11 && swarm.adopt({Feature::counted_repeat})) return count_probes(scope, swarm);
  if (family < 14 && swarm.adopt({Feature::alternation})) return branch_probes(scope, swarm);
  return family < 16 ? word_probes(swarm) : length_probes(scope, swarm);
}

}  // namespace arden::fuzz::patterns
