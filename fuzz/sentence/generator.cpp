#include "fuzz/sentence/generator.h"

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

}  // namespace

std::string random_expression(Features allowed, Random& random) {
  const std::size_t depth = allowed.has(Feature::sentence_brackets) ? random.below(5) : 0;
  std::string text = small_expression(depth, random);
  if (!random.one_in(6)) return text;
  const std::size_t most = !allowed.has(Feature::long_input) ? 100 : random.one_in(8) ? longest_run : 600;
  const std::size_t run = random.near_power_of_two(most);
  if (depth > 0 && (run <= 60 || allowed.has(Feature::sentence_deep)) && random.percent(60)) {
    const std::size_t closed_first = random.below(run + 1);
    return std::string(run, '(') + text + std::string(closed_first, ')') + "+1" + std::string(run - closed_first, ')');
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
      return text.insert(place, allowed.has(Feature::sentence_foreign_character) && random.one_in(4) ? "\u0663" : ";");
    default:
      return text.insert(place, 1, any_character(allowed, random));
  }
}

}  // namespace arden::fuzz::sentences
