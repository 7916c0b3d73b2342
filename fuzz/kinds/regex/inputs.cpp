#include "fuzz/kinds/regex/inputs.h"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "fuzz/kinds/regex/features.h"
#include "fuzz/kinds/regex/members.h"
#include "syntax/utf8.h"

namespace arden::fuzz::patterns {
namespace {

std::string random_pieces(Swarm& swarm, std::size_t count) {
  std::string text;
  for (; count > 0; --count) text += swarm.piece();
  return text;
}

std::size_t character_length(std::string_view text, std::size_t offset) {
  const auto first = syntax::decode_first(text.substr(offset));
  return first ? first->bytes : 1;
}

// Vector loops and chunks are laid out from the start, from the end, or by dividing the whole.
std::size_t telling_place(std::string_view text, Random& random) {
  const std::size_t size = text.size();
  const std::size_t parts = std::size_t{1} << random.between(1, 4);
  const std::size_t seam =
      random.pick({std::bit_floor(size), random.near_power_of_two(size), size - random.near_power_of_two(size),
                   size / parts * random.between(1, parts - 1)});
  const std::size_t beside_seam = seam - std::min(seam, random.below(4));
  return character_start(text, random.pick({std::size_t{0}, size, size - std::min<std::size_t>(size, 1), beside_seam,
                                            beside_seam, beside_seam, random.below(size + 1), random.below(size + 1)}));
}

std::string near_miss(const Pattern& pattern, Swarm& swarm) {
  return swarm.random.percent(60) ? faulty_member(pattern, swarm) : edited_input(random_member(pattern, swarm), swarm);
}

// A word that starts or ends like a member, and so draws a prefilter's attention.
std::string decoy(const Pattern& pattern, Swarm& swarm) {
  const std::string member = random_member(pattern, swarm);
  const std::size_t cut = character_start(member, swarm.random.below(member.size()));
  return swarm.random.percent(70) ? member.substr(0, cut)
                                  : member.substr(cut + std::min(member.size(), character_length(member, cut)));
}

std::string surrounding(const Pattern& pattern, Swarm& swarm) {
  switch (swarm.random.below(8)) {
    case 0:
    case 1:
      return swarm.stranger();
    case 2:
      return decoy(pattern, swarm);
    case 3:
    case 4:
      return random_pieces(swarm, swarm.random.between(1, 3));
    default:
      return "";
  }
}

// A member far from both ends, between two characters of any width. A search that skips to a literal has to read
// both neighbours whole before it can settle an assertion.
std::string lone_member(const Pattern& pattern, Swarm& swarm) {
  Random& random = swarm.random;
  const auto neighbour = [&]() -> std::string {
    if (swarm.permits('\r') && swarm.permits('\n') && random.one_in(6)) return "\r\n";
    const char32_t letter = random.pick({U'a', U' ', U'\n', U'é', U'€', U'😀'});
    return swarm.permits(letter) ? utf8_of(letter) : swarm.piece();
  };
  std::string text(random.between(8, 64), '~');
  if (random.one_in(2)) text.insert(random.below(text.size()), neighbour());
  text += neighbour();
  text += random_member(pattern, swarm);
  text += neighbour();
  return text + std::string(random.between(8, 64), '~');
}

// Exactly this many bytes, which seldom hold a match.
std::string filler(const Pattern& pattern, Swarm& swarm, std::size_t bytes) {
  Random& random = swarm.random;
  const bool has_decoys = random.one_in(2);
  const bool has_letters = random.one_in(4);
  std::vector<std::string> stock(random.pick<std::size_t>({1, 1, 2, 4, 12}));
  for (std::string& item : stock) {
    if (has_decoys) item = decoy(pattern, swarm);
    item += has_letters ? utf8_of(swarm.letter()) : swarm.stranger();
  }
  std::string text;
  while (text.size() < bytes) text += stock[random.below(stock.size())];
  text.resize(character_start(text, bytes));
  text.resize(bytes, '~');
  return text;
}

}  // namespace

std::size_t character_start(std::string_view text, std::size_t offset) {
  for (std::size_t back = 1; back <= std::min<std::size_t>(offset, 3); ++back) {
    if (character_length(text, offset - back) > back) return offset - back;
  }
  return offset;
}

std::string edited_input(std::string input, Swarm& swarm) {
  Random& random = swarm.random;
  const std::size_t at = telling_place(input, random);
  const std::size_t width = character_length(input, at);
  const std::size_t other = character_start(input, random.between(at, input.size()));
  const auto old = syntax::decode_first(std::string_view(input).substr(at));
  switch (random.below(10)) {
    case 0:
    case 1:
      return input.insert(at, swarm.piece());
    case 2:
    case 3:
      return input.erase(at, width);
    case 4:
      return input.replace(at, width, utf8_of(old ? swarm.lookalike(old->code_point) : swarm.letter()));
    case 5:
      return input.insert(at, input.substr(at, random.one_in(2) ? width : other - at));
    case 6:
      return random.one_in(2) ? input.erase(at, other - at) : input.substr(at) + input.substr(0, at);
    case 7:
      return input + (swarm.permits('\n') && random.one_in(3) ? "\n" : swarm.piece());
    default:
      return input.replace(at, width, swarm.piece());
  }
}

// Where word characters and others take turns, every place between two is a boundary, so a matcher that stops inside
// a character finds a place that is not.
std::string turns_of_neighbours(Swarm& swarm) {
  Random& random = swarm.random;
  std::string text;
  std::size_t place = random.one_in(4) ? 1 : 0;
  for (const std::size_t end = random.pick<std::size_t>({2, 3, 3, 3, 4, 5}); place < end; ++place) {
    const char32_t letter =
        place % 2 == 0 ? random.pick({U'a', U'Z', U'0', U'_'}) : random.pick({U' ', U'\n', U'é', U'€', U'😀'});
    text += swarm.permits(letter) && !random.one_in(6) ? utf8_of(letter) : swarm.piece();
  }
  return text;
}

std::string random_input(const Pattern& pattern, syntax::Scope scope, Swarm& swarm) {
  Random& random = swarm.random;
  if (random.one_in(8)) return random_pieces(swarm, random.below(random.one_in(4) ? 13 : 5));
  if (random.one_in(4) && !features_of_tree(pattern).common_with(assertion_features).empty())
    return scope == syntax::Scope::search && random.one_in(2) ? lone_member(pattern, swarm)
                                                              : turns_of_neighbours(swarm);
  if (scope == syntax::Scope::search && random.one_in(12)) return lone_member(pattern, swarm);
  if (scope == syntax::Scope::whole)
    return random.percent(60) ? random_member(pattern, swarm) : near_miss(pattern, swarm);
  std::string text = surrounding(pattern, swarm);
  text += random.percent(22) ? random_member(pattern, swarm)
          : random.one_in(4) ? decoy(pattern, swarm)
                             : near_miss(pattern, swarm);
  return text + surrounding(pattern, swarm);
}

std::string stretched_input(const Pattern& pattern, syntax::Scope scope, Swarm& swarm, std::size_t bytes) {
  Random& random = swarm.random;
  if (scope == syntax::Scope::whole || random.one_in(3)) {
    std::string member = pumped_member(pattern, swarm, bytes);
    if (random.one_in(2)) member = edited_input(std::move(member), swarm);
    if (scope == syntax::Scope::whole || member.size() >= bytes / 2) return member;
  }
  const std::string needle = random.percent(40) ? random_member(pattern, swarm) : near_miss(pattern, swarm);
  std::string text = filler(pattern, swarm, bytes - std::min(bytes, needle.size()));
  return text.insert(telling_place(text, random), needle);
}

std::string fitted_input(std::string input, Features allowed) {
  const std::size_t most = allowed.has(Feature::long_input) ? 2 * max_generated_input : max_short_input;
  if (input.size() > most) input.resize(character_start(input, most));
  if (allowed.has(Feature::invalid_utf8) || syntax::is_utf8(input)) return input;
  std::string valid;
  for (std::size_t at = 0; at < input.size(); at += character_length(input, at)) {
    if (const auto first = syntax::decode_first(std::string_view(input).substr(at)))
      valid += utf8_of(first->code_point);
  }
  return valid;
}

}  // namespace arden::fuzz::patterns
