#include "optimized/hoare/definitions.h"

#include <fmt/core.h>

#include <charconv>

namespace arden::optimized::hoare {
namespace {

std::size_t number_in(std::string_view name) {
  std::size_t number = 0;
  std::from_chars(name.data() + 1, name.data() + name.size(), number);
  return number;
}

}  // namespace

std::string Definitions::name(std::string_view sort, std::string_view relation, const std::string& term) {
  std::string fresh = fmt::format("${}", definitions_.size());
  definitions_.push_back({sort, term, fmt::format("(assert ({} {} {}))", relation, fresh, term)});
  return fresh;
}

std::string Definitions::name_value(std::string_view sort, const std::string& term) { return name(sort, "=", term); }
std::string Definitions::name_fact(const std::string& formula) { return name("Bool", "=>", formula); }

void Definitions::add_lemma(std::string_view name, const std::string& lemma) {
  definitions_[number_in(name)].assertions += "(assert " + lemma + ")";
}

// Notes the variables too.
std::set<std::size_t> Definitions::names_under(std::string_view formula, std::size_t first_defined,
                                               Query& query) const {
  std::set<std::size_t> needed;
  for (std::vector<std::string_view> unread = {formula}; !unread.empty();) {
    const std::string_view text = unread.back();
    unread.pop_back();
    for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
      end = text.find_first_of("() ", start);
      const std::string_view word = text.substr(start, end - start);
      if (word.starts_with("v.")) query.variables.emplace(word.substr(2));
      if (word.starts_with('$') && needed.insert(number_in(word)).second && number_in(word) >= first_defined) {
        unread.push_back(definitions_[number_in(word)].assertions);
      }
    }
  }
  return needed;
}

std::string Definitions::closed(const std::string& formula) const {
  Query unused;
  const std::set<std::size_t> needed = names_under(formula, 0, unused);
  std::string text;
  for (const std::size_t number : needed) text += fmt::format("(let ((${} {})) ", number, definitions_[number].term);
  return text + formula + std::string(needed.size(), ')');
}

Query Definitions::query(const std::string& formula, std::string_view first) const {
  Query result;
  const std::size_t first_defined = number_in(first);
  const std::set<std::size_t> needed = names_under(formula, first_defined, result);
  for (const std::size_t number : needed) {
    result.commands += fmt::format("(declare-const ${} {})", number, definitions_[number].sort);
  }
  for (auto number = needed.lower_bound(first_defined); number != needed.end(); ++number) {
    result.commands += definitions_[*number].assertions;
  }
  result.commands += "(assert " + formula + ")\n";
  return result;
}

}  // namespace arden::optimized::hoare
