#include "syntax/regex/scanner.h"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/display.h"
#include "syntax/parse_failure.h"
#include "syntax/regex/class_names.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

constexpr std::string_view octal_digits = "01234567";
constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";

bool is_known(const NamedClass& named) {
  const auto names = class_names(named.family);
  return std::ranges::find(names, named.name) != names.end();
}

bool is_ascii_alphanumeric(char32_t c) { return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z'); }

std::string why_not_an_escape(char32_t letter) {
  std::string escape = "\\";
  append_utf8(escape, letter);
  escape = printable(escape);
  if (letter == 'k' || letter == 'g' || (letter >= '1' && letter <= '9')) {
    return fmt::format("backreferences such as {} are not supported: they are not regular", escape);
  }
  if (letter == 'C') return "\\C (any one byte) is not supported: patterns match whole characters";
  if (letter == 'Z') return "\\Z is not supported: \\z is the end of the text";
  if (letter == 'u' || letter == 'U')
    return fmt::format("{} is not supported: write a code point as \\x{{...}}", escape);
  if (letter == 'b') return "\\b inside a class is not supported: a backspace is \\x08";
  if (std::u32string_view(U"dDsSwWpP").find(letter) != std::u32string_view::npos) {
    return fmt::format("a range cannot end in the class {}", escape);
  }
  return fmt::format("the escape {} is not supported here", escape);
}

}  // namespace

void PatternScanner::fail_from(std::size_t start, std::string message) const {
  fail_at(start, offset_ - start, std::move(message));
}

char32_t PatternScanner::raw_character() {
  const auto first = decode_first(rest());
  if (!first) fail_at(offset_, 1, "the pattern is not valid UTF-8");
  offset_ += first->bytes;
  return first->code_point;
}

char32_t PatternScanner::character() {
  const std::size_t start = offset_;
  if (!take("\\")) return raw_character();
  if (at_end()) fail_from(start, "the pattern ends in a backslash");
  if (sees_one_of(octal_digits)) return octal_escape(start);
  if (take("x")) return hex_escape(start);
  const char32_t letter = raw_character();
  if (letter < 0x80 && !is_ascii_alphanumeric(letter)) return letter;
  const std::size_t control = std::u32string_view(U"afnrtv").find(letter);
  if (control == std::u32string_view::npos) fail_from(start, why_not_an_escape(letter));
  return U"\a\f\n\r\t\v"[control];
}

char32_t PatternScanner::octal_escape(std::size_t start) {
  const char32_t first = raw_character();
  if (first != '0' && !sees_one_of(octal_digits)) fail_from(start, why_not_an_escape(first));
  char32_t value = first - '0';
  for (int i = 0; i < 2 && sees_one_of(octal_digits); ++i) value = value * 8 + (raw_character() - '0');
  return value;
}

char32_t PatternScanner::hex_escape(std::size_t start) {
  const bool braced = take("{");
  char32_t value = 0;
  std::size_t digits = 0;
  for (; sees_one_of(hex_digits) && (braced || digits < 2); ++digits) {
    const char32_t digit = raw_character();
    value = value * 16 + (digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10);
    if (value > max_code_point) fail_from(start, "the escape \\x{...} is past the last code point, 10FFFF");
  }
  if (braced ? digits == 0 || !take("}") : digits < 2) {
    fail_from(start, "the escape \\x takes two hexadecimal digits, or any number of them in braces");
  }
  return value;
}

std::optional<NamedClass> PatternScanner::escaped_class() {
  const std::size_t start = offset_;
  if (!take("\\")) return std::nullopt;
  if (!sees_one_of("dDsSwWpP")) {
    offset_ = start;
    return std::nullopt;
  }
  const char32_t letter = raw_character();
  const bool negated = letter < 'a';
  const auto lower = static_cast<char>(letter | 0x20);
  if (lower == 'p') return unicode_class(start, negated);
  return NamedClass{NamedClass::Family::perl, std::string(1, lower), negated};
}

NamedClass PatternScanner::unicode_class(std::size_t start, bool negated) {
  NamedClass named{NamedClass::Family::unicode, "", negated};
  if (take("{")) {
    if (take("^")) named.negated = !named.negated;
    const std::size_t length = rest().find('}');
    if (length == std::string_view::npos) fail_from(start, "missing } after the name of a Unicode class");
    named.name = rest().substr(0, length);
    offset_ += length + 1;
  } else if (!at_end()) {
    append_utf8(named.name, raw_character());
  }
  if (!is_known(named)) {
    fail_from(start, fmt::format("unknown Unicode class {}: name a general category, such as Lu, or a script, such "
                                 "as Greek",
                                 in_quotes(named.name.substr(0, 40))));
  }
  return named;
}

std::optional<NamedClass> PatternScanner::posix_class() {
  const std::size_t start = offset_;
  if (last_posix_close_ == std::string_view::npos || last_posix_close_ < start + 2 || !take("[:")) return std::nullopt;
  const bool negated = take("^");
  NamedClass named{NamedClass::Family::posix, std::string(rest().substr(0, rest().find(":]"))), negated};
  offset_ += named.name.size() + 2;
  if (!is_known(named)) fail_from(start, "unknown POSIX class " + in_quotes(named.name.substr(0, 40)));
  return named;
}

ClassItem PatternScanner::class_item() {
  if (auto named = posix_class()) return *std::move(named);
  if (auto named = escaped_class()) return *std::move(named);
  const std::size_t start = offset_;
  const char32_t first = character();
  if (rest().size() < 2 || sees("-]") || !take("-")) return CodePointRange{first, first};
  const char32_t last = character();
  if (last < first) fail_from(start, "this range of characters runs backwards");
  return CodePointRange{first, last};
}

CharClass PatternScanner::bracket_class() {
  const std::size_t start = offset_;
  take("[");
  CharClass result{.negated = take("^")};
  do {  // A leading ] stands for itself.
    if (at_end()) fail_at(start, 1, "missing ] to close this class");
    result.items.push_back(class_item());
  } while (!take("]"));
  return result;
}

}  // namespace arden::syntax
