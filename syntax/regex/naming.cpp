#include "syntax/regex/naming.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/regex/spellings.h"

namespace arden::syntax {

GroupNaming::GroupNaming(const Pattern& pattern, PatternWriter& writer) : writer_(writer) {
  survey(pattern, false);
  const Grammar& grammar = writer.grammar;
  const std::uint32_t count = writer.group_count = std::exchange(last, 0);
  if (count == 0 || !(grammar.has(Construct::angle_name) || grammar.has(Construct::python_name))) return;
  const bool all_or_none = grammar.groups.names_stop_capture;
  const bool all = all_or_none && (shares_names() || (!looks_forward_ && writer.one_in(4)));
  for (std::uint32_t number = 1; number <= count; ++number) {
    if (all || (!all_or_none && writer.one_in(4))) names_.emplace(number, fmt::format("g{}", number));
  }
}

void GroupNaming::survey(const Pattern& pattern, bool resets) {
  if (const auto* reference = pattern.as<Backreference>()) {
    if (reference->groups.empty()) writer_.refuse(name_of(Construct::missing_group));
    looks_forward_ = looks_forward_ || reference->groups.back() > last;
    if (reference->groups.size() == 1) return;
    for (const std::uint32_t number : reference->groups) {
      names_[number] = fmt::format("g{}", reference->groups.front());
      shared_.insert(number);
    }
  }
  if (pattern.is<Capture>()) ++last;
  const std::uint32_t before = last;
  std::uint32_t after = last;
  for (const Pattern& child : children_of(pattern)) {
    if (resets && pattern.is<Alternation>()) last = before;
    survey(child, pattern.is<BranchReset>());
    after = std::max(after, last);
  }
  last = after;
}

std::string GroupNaming::open_group() {
  const auto named = names_.find(++last);
  if (named == names_.end()) return "";
  std::vector<std::string> spellings;
  for (const GroupSpelling& spelling : group_spellings) {
    if (spelling.kind != GroupKind::capture || !writer_.offers(spelling.construct)) continue;
    spellings.push_back(fmt::format("{}{}{}", spelling.text, named->second, spelling.closer));
  }
  return writer_.pick(std::move(spellings), "a named group");
}

std::vector<std::string> GroupNaming::by_number(std::uint32_t number) const {
  const Grammar& grammar = writer_.grammar;
  std::vector<std::string> spellings;
  if (grammar.groups.names_stop_capture && !names_.empty()) return spellings;
  const bool may_be_a_byte = number >= 200 && !grammar.has(Construct::high_byte);
  if (number < 10 || (number <= last && !may_be_a_byte) || grammar.escapes.digits == EscapeRules::Digits::decimal) {
    spellings.push_back(fmt::format("\\{}", number));
  }
  std::vector<std::string> numerals = {std::to_string(number)};
  if (number <= last) numerals.push_back(fmt::format("-{}", last + 1 - number));
  if (number > last && grammar.has(Construct::forward_offset)) numerals.push_back(fmt::format("+{}", number - last));
  for (const std::string& numeral : numerals) {
    if (grammar.has(Construct::g_reference))
      spellings.insert(spellings.end(), {"\\g{" + numeral + "}", "\\g" + numeral});
    if (grammar.has(Construct::number_as_name)) spellings.push_back("\\k<" + numeral + ">");
  }
  return spellings;
}

void GroupNaming::write_reference(const Backreference& reference) {
  const Grammar& grammar = writer_.grammar;
  writer_.require(Construct::numbered_reference);
  const std::uint32_t number = reference.groups.front();
  const bool is_single = reference.groups.size() == 1;
  std::vector<std::string> spellings = is_single ? by_number(number) : std::vector<std::string>();
  const auto named = names_.find(number);
  const bool in_reach = number <= last || grammar.groups.by_name == GroupRules::Reach::all;
  if (named != names_.end() && in_reach && (spellings.empty() || !shared_.contains(number))) {
    for (const ReferenceSpelling& spelling : reference_spellings) {
      if (!writer_.offers(spelling.construct)) continue;
      spellings.push_back(fmt::format("{}{}{}", spelling.text, named->second, spelling.closer));
    }
    if (grammar.has(Construct::python_reference)) spellings.push_back("(?P=" + named->second + ")");
  }
  writer_.text += writer_.pick(std::move(spellings), "a backreference to a later group");
  writer_.after_number = is_ascii_digit(writer_.text.back());
}

}  // namespace arden::syntax
