#include "fuzz/kat/spelling.h"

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

std::string awkward_name(std::size_t shared_prefix, Random& random) {
  return std::string(shared_prefix, 'n') + std::string(random.pick(awkward_names));
}

bool is_name_character(char c) {
  return c == '_' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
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
  const bool only_permute = random.one_in(2);
  const std::size_t shared_prefix = random.one_in(4) && node_count(problem) < 100 ? random.near_power_of_two(260) : 0;
  Bindings names;
  for (const Op op : {Op::test, Op::action}) {
    const std::vector<Expr> old_names = names_in(problem, op);
    std::vector<Expr> new_names = old_names;
    random.shuffle(new_names);
    std::set<std::string> taken;
    for (std::size_t i = 0; i < old_names.size(); ++i) {
      std::string& name = new_names[i].name;
      if (!only_permute) name = awkward_name(shared_prefix, random);
      while (!taken.insert(name).second) name += static_cast<char>('0' + random.below(10));
      names[old_names[i]] = new_names[i];
    }
  }
  return replaced(problem, names);
}

syntax::Case spelled(const Expr& problem, Random& random) {
  syntax::Case question = case_of(random.one_in(6) ? renamed(problem, random) : problem);
  if (random.one_in(8)) {
    question.claim = respaced(question.claim, random);
    for (std::string& assumption : question.assume) assumption = respaced(assumption, random);
  }
  return question;
}

}  // namespace arden::fuzz::kat
