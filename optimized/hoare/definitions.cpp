#include "optimized/hoare/definitions.h"

#include <fmt/core.h>

#include <charconv>

namespace arden::optimized::hoare {

std::string Definitions::name_value(std::string_view sort, const std::string& term) {
  commands_.push_back(fmt::format("(declare-const ${0} {1})(assert (= ${0} {2}))\n", commands_.size(), sort, term));
  return fmt::format("${}", commands_.size() - 1);
}

std::string Definitions::name_fact(const std::string& formula) {
  commands_.push_back(fmt::format("(declare-const ${0} Bool)(assert (=> ${0} {1}))\n", commands_.size(), formula));
  return fmt::format("${}", commands_.size() - 1);
}

Query Definitions::query(const std::string& formula) const {
  Query result;
  const std::string assertion = "(assert " + formula + ")\n";
  std::set<std::size_t> needed;
  for (std::vector<std::string_view> unread = {assertion}; !unread.empty();) {
    const std::string_view text = unread.back();
    unread.pop_back();
    for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
      end = text.find_first_of("() ", start);
      const std::string_view word = text.substr(start, end - start);
      if (word.starts_with("v.")) result.variables.emplace(word.substr(2));
      if (!word.starts_with('$')) continue;
      std::size_t name = 0;
      std::from_chars(word.data() + 1, word.data() + word.size(), name);
      if (needed.insert(name).second) unread.push_back(commands_[name]);
    }
  }
  for (const std::size_t name : needed) result.commands += commands_[name];
  result.commands += assertion;
  return result;
}

}  // namespace arden::optimized::hoare
