#include "syntax/regex/groups.h"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/display.h"
#include "syntax/regex/openings.h"

namespace arden::syntax {

bool GroupTable::needs_second_reading() const {
  return has_references_ || (scanner_.grammar.groups.names_stop_capture && !numbers_.empty());
}

bool GroupTable::only_names_capture() const {
  return scanner_.grammar.groups.names_stop_capture && whole_ != nullptr && !whole_->numbers_.empty();
}

std::optional<std::uint32_t> GroupTable::open(const std::string& name, std::size_t start) {
  if (name.empty() && (scanner_.under(flag::no_capture) || only_names_capture())) return std::nullopt;
  count_ = std::max(count_, ++last_);
  unclosed_.push_back(last_);
  if (name.empty()) return last_;
  std::set<std::uint32_t>& numbers = numbers_[name];
  if (numbers.insert(last_).second && numbers.size() > 1 && !scanner_.under(flag::shared_names)) {
    scanner_.fail_from(start, "this group name is used twice");
  }
  if (scanner_.grammar.groups.one_name_a_number && names_.emplace(last_, name).first->second != name) {
    scanner_.fail_from(start, "groups that share a number must share their name");
  }
  return last_;
}

std::optional<Pattern> GroupTable::read_reference() {
  const Grammar& grammar = scanner_.grammar;
  const std::size_t start = scanner_.offset();
  if (!scanner_.sees("\\") || !grammar.has(Construct::numbered_reference)) return std::nullopt;
  for (const ReferenceSpelling& spelling : reference_spellings) {
    if (!grammar.has(spelling.construct) || !scanner_.take(spelling.text)) continue;
    const bool numbers = spelling.construct == Construct::g_reference || grammar.has(Construct::number_as_name);
    return read_delimited_reference(spelling.closer, numbers, start);
  }
  if (grammar.knows(Construct::angle_call) && (scanner_.take("\\g<") || scanner_.take("\\g'"))) {
    scanner_.require(Construct::angle_call, start);
  }
  const bool with_g = grammar.has(Construct::g_reference) && scanner_.take("\\g");
  if (!with_g) scanner_.take("\\");
  if (const auto number = with_g ? read_signed_number(start) : read_plain_number()) {
    return reference_by_number(*number, start);
  }
  scanner_.move_to(start);
  return std::nullopt;
}

// Nothing, if the digits are an octal escape.
std::optional<std::uint32_t> GroupTable::read_plain_number() {
  using enum EscapeRules::Digits;
  if (!scanner_.sees_one_of("123456789")) return std::nullopt;
  const EscapeRules::Digits style = scanner_.grammar.escapes.digits;
  const auto is_octal = [&](std::size_t ahead) { return is_among(scanner_.peek(ahead), "01234567"); };
  if (style == by_length) return is_octal(0) && is_octal(1) && is_octal(2) ? std::nullopt : scanner_.decimal(2);
  if (style == octal_after0) {
    std::uint32_t number = *scanner_.decimal(1);
    while (is_ascii_digit(scanner_.peek()) && number * 10 + (scanner_.peek() - '0') <= last_) {
      number = number * 10 + *scanner_.decimal(1);
    }
    return number;
  }
  // Ruby takes \200 to \377 for bytes before it counts the groups.
  const bool is_high_byte = scanner_.sees_one_of("23") && is_octal(1) && is_octal(2);
  if (style == by_count && is_high_byte && !scanner_.grammar.has(Construct::high_byte)) return std::nullopt;
  const bool may_be_octal = style == by_count && is_octal(0);
  const std::uint32_t number = *scanner_.decimal();
  return may_be_octal && number >= 10 && number > last_ ? std::nullopt : std::optional(number);
}

// A sign counts from the last group opened.
std::optional<std::uint32_t> GroupTable::read_signed_number(std::size_t start) {
  const bool has_sign = scanner_.sees_one_of("+-") && is_ascii_digit(scanner_.peek(1));
  const char32_t sign = has_sign ? scanner_.raw_character() : 0;
  const std::optional<std::uint32_t> number = scanner_.decimal();
  if (number == 0U || (sign == '-' && number > last_)) scanner_.fail_from(start, "there is no such group");
  if (sign == '-') return last_ + 1 - *number;
  if (sign != '+') return number;
  scanner_.require(Construct::forward_offset, start);
  return last_ + std::min<std::uint32_t>(*number, max_pattern_bytes);
}

Pattern GroupTable::read_delimited_reference(std::string_view closer, bool numbers, std::size_t start) {
  if (closer == "}") scanner_.skip_blanks(Construct::blank_braces);
  const std::optional<std::uint32_t> number = numbers ? read_signed_number(start) : std::nullopt;
  if (!number) return reference_by_name(read_group_name(scanner_, closer, start), start);
  scanner_.skip_blanks(Construct::blank_braces);
  if (!scanner_.take(closer)) scanner_.fail_from(start, fmt::format("missing {} after the number of a group", closer));
  return reference_by_number(*number, start);
}

Pattern GroupTable::reference_by_number(std::uint32_t number, std::size_t start) {
  if (only_names_capture()) scanner_.fail_as_invalid(start, "a backreference by number beside named groups");
  if (whole_ != nullptr && number > whole_->count_) {
    scanner_.require(Construct::missing_group, start);
  }
  return reference_to({number}, scanner_.grammar.groups.by_number, start);
}

Pattern GroupTable::reference_by_name(const std::string& name, std::size_t start) {
  const GroupRules::Reach reach = scanner_.grammar.groups.by_name;
  if (reach == GroupRules::Reach::all && whole_ == nullptr) return reference_to({}, reach, start);
  const auto& numbers = reach == GroupRules::Reach::all ? whole_->numbers_ : numbers_;
  const auto found = numbers.find(name);
  if (found == numbers.end()) {
    scanner_.fail_from(start, fmt::format("no {}group is named {}", reach == GroupRules::Reach::all ? "" : "earlier ",
                                          in_quotes(name.substr(0, 40))));
  }
  return reference_to({found->second.begin(), found->second.end()}, reach, start);
}

Pattern GroupTable::reference_to(std::vector<std::uint32_t> groups, GroupRules::Reach reach, std::size_t start) {
  has_references_ = true;
  if (reach == GroupRules::Reach::closed &&
      (groups.front() > last_ || std::ranges::binary_search(unclosed_, groups.front()))) {
    scanner_.fail_as_invalid(start, "a backreference to a group that has not closed");
  }
  groups_named_ += groups.size();
  if (groups_named_ > max_expanded_size) {
    scanner_.fail_at_limit(start, 1, fmt::format("backreferences name more than {} groups", max_expanded_size));
  }
  return Pattern::of(Backreference{std::move(groups), scanner_.under(flag::fold_case), folding_under(scanner_.flags)});
}

}  // namespace arden::syntax
