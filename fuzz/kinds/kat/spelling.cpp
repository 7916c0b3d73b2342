#include "fuzz/kinds/kat/spelling.h"

#include <array>
#include <set>
#include <string>
#include <string_view>

namespace arden::fuzz::kat {
namespace {

// Words of Arden's files and of solvers' languages, and names that differ only in case, in zeros or in length.
constexpr auto awkward_names = std::to_array<std::string_view>(
    {"assume", "check", "true", "false", "not", "and", "or", "if", "while", "test", "seq",
     "null",   "_",     "__",   "_0",    "_1",  "p",   "P",  "pp", "p0",    "p00",  "p1",
     "p01",    "p10",   "a",    "A",     "t",   "t0",  "u",  "e1", "O",     "l"});

constexpr std::string_view name_characters = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

std::string any_name(Random& random) {
  std::string name(1, random.pick(name_characters.substr(10)));
  for (std::size_t rest = random.one_in(2) ? 0 : random.below(20); rest > 0; --rest)
    name += random.pick(name_characters);
  return name;
}

std::string awkward_name(std::size_t shared_prefix, Random& random) {
  return std::string(shared_prefix, 'n') +
         (random.one_in(3) ? any_name(random) : std::string(random.pick(awkward_names)));
}

// Names that differ only in case, or only in one place far from both ends.
std::string confusable_name(std::size_t number, std::size_t padding) {
  if (padding > 0) return std::string(padding, 'n') + std::to_string(number) + std::string(padding, 'n');
  std::string name;
  do name += number % 2 == 0 ? 'x' : 'X';
  while ((number /= 2) > 0);
  return name;
}

bool is_name_character(char c) { return name_characters.find(c) != std::string_view::npos; }

// Adds what the printer never writes: blanks beside any token, brackets that group nothing, and [0] and [1].
std::string padded(std::string_view text, Random& random) {
  const std::size_t rarity = 3 + text.size() / 16;
  const auto blank = [&] { return random.one_in(rarity) ? random.pick({" ", "\t"}) : ""; };
  std::string result = blank();
  for (bool in_test = false; !text.empty(); result += blank()) {
    const bool is_word = is_name_character(text.front());
    std::string token(text.substr(0, is_word                  ? text.find_first_not_of(name_characters)
                                     : text.starts_with("<=") ? 2
                                                              : 1));
    text.remove_prefix(token.size());
    in_test = token == "[" || (in_test && token != "]");
    if (!in_test && (token == "0" || token == "1") && random.one_in(2)) token = '[' + token + ']';
    const std::size_t brackets =
        is_word && random.one_in(rarity) ? random.near_power_of_two(random.one_in(8) ? 130 : 2) : 0;
    result.append(brackets, '(').append(token).append(brackets, ')');
  }
  return result;
}

// The printer puts one space around each operator and between factors.
std::string respaced(std::string_view text, Random& random) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != ' ' || i == 0 || i + 1 == text.size()) {
      result += text[i];
      continue;
    }
    const char before = text[i - 1];
    const char after = text[i + 1];
    const bool ends_factor = is_name_character(before) || before == ']' || before == ')' || before == '*';
    const bool starts_factor = is_name_character(after) || after == '[' || after == '(';
    if (ends_factor && starts_factor && random.one_in(2)) {
      result += random.pick({";", "; ", " ; "});
    } else if (random.one_in(2) || (is_name_character(before) && is_name_character(after))) {
      result += random.pick({" ", " ", "  ", "\t"});
    }
  }
  return result;
}

}  // namespace

Expr renamed(const Expr& problem, Random& random) {
  const bool only_permute = random.one_in(3);
  const bool confuses = random.one_in(3);
  const std::size_t shared_prefix = random.one_in(3) && node_count(problem) < 100 ? random.near_power_of_two(260) : 0;
  Bindings names;
  for (const Op op : {Op::test, Op::action}) {
    const std::vector<Expr> old_names = names_in(problem, op);
    std::vector<Expr> new_names = old_names;
    random.shuffle(new_names);
    std::set<std::string> taken;
    for (std::size_t i = 0; i < old_names.size(); ++i) {
      std::string& name = new_names[i].name;
      if (!only_permute) name = confuses ? confusable_name(i, shared_prefix) : awkward_name(shared_prefix, random);
      while (!taken.insert(name).second) name += static_cast<char>('0' + random.below(10));
      names[old_names[i]] = new_names[i];
    }
  }
  return replaced(problem, names);
}

syntax::Case spelled(const Expr& problem, Random& random) {
  syntax::Case question = case_of(random.one_in(6) ? renamed(problem, random) : problem);
  for (const auto respelled : {respaced, padded}) {
    if (!random.one_in(8)) continue;
    question.claim = respelled(question.claim, random);
    for (std::string& assumption : question.assume) assumption = respelled(assumption, random);
  }
  return question;
}

}  // namespace arden::fuzz::kat
