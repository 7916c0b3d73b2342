#include "fuzz/kinds/sentence/generator.h"

#include <algorithm>
#include <string_view>

namespace arden::fuzz::sentences {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::string_view operators = "+-*/";
constexpr std::size_t longest_run = 70'000;

std::string random_number(std::size_t length, Random& random) {
  std::string number;
  while (number.size() < std::max<std::size_t>(length, 1)) number += random.pick(digits);
  return number;
}

std::string small_expression(std::size_t depth, Random& random) {
  std::string text;
  do {
    if (!text.empty()) text += random.pick(operators);
    const bool bracketed = depth > 0 && random.one_in(3);
    text += bracketed ? '(' + small_expression(depth - 1, random) + ')' : random_number(random.below(4), random);
  } while (random.percent(45));
  return text;
}

char any_character(Features allowed, Random& random) {
  if (!allowed.has(Feature::sentence_foreign_character) || random.percent(65)) {
    return random.pick(std::string_view(allowed.has(Feature::sentence_brackets) ? "(());;+-*/09" : ";;+-*/09"));
  }
  if (random.one_in(2)) return random.pick({':', '.', ',', '\'', '<', ' ', '\n', '\0'});  // neighbours in ASCII
  return static_cast<char>(random.below(allowed.has(Feature::invalid_utf8) ? 256 : 128));
}

// What other languages of arithmetic have, and a recognizer made from one of them may let through.
std::string foreign_token(Random& random) {
  return random.pick({" ",      "\t",     "\r\n",   ".5",     "e5",     "0x",     "_",     ",",
                      "**",     "//",     "^",      "%",      "=",      "[1]",    "{1}",   "x",
                      "\u0663", "\uFF11", "\u00B2", "\u00D7", "\u2212", "\u00A0", "\uFEFF"});
}

// Brackets to this depth, with something beside them at some levels.
std::string nested(const std::string& core, std::size_t depth, Random& random) {
  const std::size_t rarity = random.one_in(3) ? 2 : depth;
  std::string opening;
  std::string closing;
  for (std::size_t level = 0; level < depth; ++level) {
    if (random.one_in(rarity)) opening += {random.pick(digits), random.pick(operators)};
    if (random.one_in(rarity)) closing += {random.pick(operators), random.pick(digits)};
    opening += '(';
    closing += ')';
  }
  return opening + core + closing;
}

}  // namespace

std::string random_expression(Features allowed, Random& random) {
  const std::size_t depth = allowed.has(Feature::sentence_brackets) ? random.below(5) : 0;
  std::string text = small_expression(depth, random);
  if (!random.one_in(4)) return text;
  const std::size_t most = !allowed.has(Feature::long_input) ? 100 : random.one_in(12) ? longest_run : 600;
  const std::size_t run =
      random.percent(60) ? random.between(1, random.pick({30, 100})) : random.near_power_of_two(most);
  if (depth > 0 && (run <= 60 || allowed.has(Feature::sentence_deep)) && random.percent(60)) {
    return nested(text, run, random);
  }
  if (random.one_in(2)) return text + random.pick(operators) + random_number(run, random);
  while (text.size() < run) text += random.pick(operators) + small_expression(depth, random);
  return text;
}

std::string damaged(std::string text, Features allowed, Random& random) {
  const std::size_t near_end = text.size() - std::min(text.size(), random.below(3));
  const std::size_t place = random.one_in(3) ? near_end : random.below(text.size() + 1);
  switch (random.below(6)) {
    case 0:
      return text.erase(place, 1);
    case 1:
      return text.erase(place);
    case 2:
      return text.replace(place, 1, 1, any_character(allowed, random));
    case 3:
      return text.insert(place, text.substr(place, random.between(1, 4)));
    case 4:
      return text.insert(
          place, allowed.has(Feature::sentence_foreign_character) && !random.one_in(3) ? foreign_token(random) : ";");
    default:
      return text.insert(place, 1, any_character(allowed, random));
  }
}

std::vector<std::string> character_census(Features allowed, Random& random) {
  constexpr std::size_t characters_at_a_time = 32;
  const std::string sentence = small_expression(allowed.has(Feature::sentence_brackets) ? 1 : 0, random) + ';';
  const std::size_t place = random.below(sentence.size());
  const std::size_t replaced = random.below(2);
  const std::size_t characters = allowed.has(Feature::invalid_utf8) && random.one_in(2) ? 256 : 128;
  const std::size_t first = random.below(characters / characters_at_a_time) * characters_at_a_time;
  std::vector<std::string> texts(characters_at_a_time, sentence);
  for (std::size_t i = 0; i < texts.size(); ++i) texts[i].replace(place, replaced, 1, static_cast<char>(first + i));
  return texts;
}

}  // namespace arden::fuzz::sentences
