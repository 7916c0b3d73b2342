#include "syntax/regex/openings.h"

#include <fmt/core.h>

#include "syntax/parse_failure.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

// Reads the letters of (?i-s) or (?i-s:...). The scanner is past the question mark.
class FlagsReader {
 public:
  FlagsReader(PatternScanner& scanner, std::size_t start)
      : scanner_(scanner), grammar_(scanner.grammar), rules_(grammar_.flags), start_(start) {}

  GroupKind read(bool at_front) {
    const bool reset = grammar_.has(Construct::flag_reset) && scanner_.take("^");
    if (reset) {
      scanner_.flags &= ~(flag::fold_case | flag::multiline | flag::dot_all | flag::verbose | flag::blanks_in_classes |
                          flag::no_capture | flag::classes);
    }
    while (wants_letter() || !scanner_.sees_one_of(":)")) {
      if (scanner_.at_end()) fail_at(start_, 1, "missing ) to close this group");
      const char32_t letter = scanner_.raw_character();
      if (letter == '-' && turning_on_ && !reset) {
        turning_on_ = false;
      } else {
        apply(letter);
      }
    }
    // A reset also chooses the mode d, where there is one.
    if (const FlagLetter* mode = grammar_.flag_named('d'); reset && mode != nullptr && mode_ == 0) note(*mode);
    const bool is_empty = !reset && on_.empty() && off_.empty() && (turning_on_ || !rules_.may_contradict);
    const bool scoped = scanner_.raw_character() == ':';
    if (is_empty && !rules_.may_be_empty) scanner_.fail_from(start_, "this group has no flags");
    if (scoped) {
      scanner_.require(Construct::scoped_flags, start_);
      return GroupKind::plain;
    }
    if (!grammar_.has(Construct::flags_midway)) check_place(at_front);
    return GroupKind::flags_only;
  }

 private:
  bool wants_letter() const { return !turning_on_ && off_.empty() && !rules_.may_end_in_dash; }

  void check_place(bool at_front) const {
    if (!at_front || (rules_.reach == FlagRules::Reach::engine && start_ != 0)) {
      scanner_.fail_as_invalid(start_, name_of(Construct::flags_midway));
    }
    if (!turning_on_) scanner_.fail_as_invalid(start_, "turning a flag off for the whole pattern");
  }

  void note(const FlagLetter& letter) {
    scanner_.note(letter.support,
                  letter.support == Support::newer ? "a flag that some versions lack"
                                                   : "rules that depend on how a string is stored",
                  start_);
  }

  void apply(char32_t written) {
    const FlagLetter* letter = grammar_.flag_named(written);
    if (letter == nullptr) refuse(written);
    const std::string name = fmt::format("the flag {}", letter->letter);
    if (letter->support == Support::outside) scanner_.fail_as_outside(start_, name);
    note(*letter);
    std::string& seen = turning_on_ ? on_ : off_;
    const bool again = is_among(written, seen);
    if (again && !rules_.may_repeat) scanner_.fail_from(start_, name + " is given twice");
    if (!turning_on_ && is_among(written, on_) && !rules_.may_contradict) {
      scanner_.fail_from(start_, name + " is turned both on and off");
    }
    if (letter->exclusive) {
      if (!turning_on_) scanner_.fail_from(start_, name + " cannot be turned off");
      if (again && grammar_.has(Construct::doubled_x)) scanner_.fail_as_outside(start_, name + letter->letter);
      if (mode_ != 0 && mode_ != written) scanner_.fail_from(start_, name + " excludes another in this group");
      mode_ = written;
    }
    scanner_.flags = letter->turned(turning_on_, scanner_.flags);
    if (written == 'x' && grammar_.has(Construct::doubled_x)) {
      scanner_.flags = FlagLetter{.sets = flag::blanks_in_classes}.turned(turning_on_ && again, scanner_.flags);
    }
    if (!again) seen += letter->letter;
  }

  [[noreturn]] void refuse(char32_t written) const {
    if (is_ascii_digit(written)) scanner_.require(Construct::recursion, start_, "recursion, (?1),");
    std::string letters;
    for (const FlagLetter& each : rules_.letters) {
      if (each.support != Support::outside) letters += {',', ' ', each.letter};
    }
    letters.replace(letters.size() - 3, 1, " and");
    scanner_.fail_as_invalid(start_, "this flag", "the flags are" + letters.substr(1));
  }

  PatternScanner& scanner_;
  const Grammar& grammar_;
  const FlagRules& rules_;
  std::size_t start_;
  bool turning_on_ = true;
  std::string on_;
  std::string off_;
  char32_t mode_ = 0;
};

void require_opening(PatternScanner& scanner, const GroupSpelling& spelling, std::size_t start) {
  const bool negative = spelling.kind == GroupKind::not_ahead || spelling.kind == GroupKind::not_behind;
  const std::string_view name = name_of(spelling.construct);
  if (scanner.grammar.has(spelling.construct) || name.find('(') != std::string_view::npos) {
    scanner.require(spelling.construct, start);
  } else {
    scanner.require(spelling.construct, start,
                    fmt::format("{}{}, ({}...),", negative ? "negative " : "", name, spelling.text));
  }
}

}  // namespace

Opening read_opening(PatternScanner& scanner, bool at_front) {
  const Grammar& grammar = scanner.grammar;
  const std::size_t start = scanner.offset();
  scanner.take("(");
  if (!scanner.sees_one_of("?*")) return {};
  const bool starts_with_flag = scanner.sees("?") && grammar.flag_named(scanner.peek(1)) != nullptr;
  for (const GroupSpelling& spelling : group_spellings) {
    if (starts_with_flag || !(spelling.is_famous || grammar.knows(spelling.construct))) continue;
    if (!scanner.take(spelling.text)) continue;
    require_opening(scanner, spelling, start);
    return {spelling.kind, spelling.closer.empty() ? "" : read_group_name(scanner, spelling.closer, start)};
  }
  if (scanner.take("?")) return {FlagsReader(scanner, start).read(at_front)};
  if (grammar.knows(Construct::verb) && (is_ascii_letter(scanner.peek(1)) || scanner.peek(1) == ':')) {
    scanner.take("*");
    scanner.require(Construct::verb, start);
  }
  return {};
}

std::string read_group_name(PatternScanner& scanner, std::string_view closer, std::size_t start) {
  const GroupRules& rules = scanner.grammar.groups;
  std::string name;
  while (!scanner.take(closer)) {
    if (closer == "}" && !name.empty() && scanner.sees_one_of(" \t")) {
      scanner.skip_blanks(Construct::blank_braces);
      if (scanner.take(closer)) break;
      scanner.fail_from(start, "a group name has no blanks");
    }
    const char32_t c = scanner.at_end() ? 0 : scanner.raw_character();
    const bool letter = is_ascii_letter(c) || (c >= 0x80 && rules.non_ascii_names);
    if (!letter && !is_ascii_digit(c) && !is_among(c, rules.name_carries)) {
      scanner.fail_from(start, fmt::format("a group name is made of letters{}, and ends with {}",
                                           rules.name_carries.empty() ? " and digits" : ", digits and _", closer));
    }
    if (name.empty() && !letter && !is_among(c, rules.name_starts)) {
      scanner.fail_from(start, "a group name starts with a letter");
    }
    append_utf8(name, c);
  }
  if (name.empty()) scanner.fail_from(start, "this group name is empty");
  return name;
}

}  // namespace arden::syntax
