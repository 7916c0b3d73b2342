#include "syntax/regex/escapes.h"

#include <fmt/core.h>

#include "syntax/display.h"
#include "syntax/regex/properties.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

constexpr std::string_view octal_digits = "01234567";
constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";

constexpr bool is_surrogate(char32_t c) { return c >= 0xD800 && c <= 0xDFFF; }

// Reads one escape. The scanner is past its backslash.
class EscapeReader {
 public:
  EscapeReader(PatternScanner& scanner, Setting setting)
      : scanner_(scanner), grammar_(scanner.grammar), setting_(setting), start_(scanner.offset() - 1) {}

  char32_t read() {
    if (scanner_.at_end()) scanner_.fail_from(start_, "the pattern ends in a backslash");
    if (scanner_.sees_one_of(octal_digits) && grammar_.escapes.digits != Digits::none) return octal();
    const char32_t letter = scanner_.raw_character();
    for (const HexForm& form : grammar_.escapes.hex) {
      if (static_cast<char32_t>(form.letter) == letter) return checked(hex(form));
    }
    if (is_among(letter, grammar_.escapes.controls)) return control_for(static_cast<char>(letter));
    if (letter == 'c' && grammar_.has(Construct::control_letter)) return control();
    if (letter == 'b' && grammar_.has(Construct::backspace)) return '\b';
    if (letter == 'o' && grammar_.has(Construct::braced_octal) && scanner_.take("{")) return checked(braced(8, "o"));
    if (letter == 'N' && grammar_.knows(Construct::named_character) && scanner_.sees("{")) return named();
    if (letter == 'N' && grammar_.has(Construct::numbered_character) && scanner_.sees("{")) return named();
    if (!stands_for_itself(letter)) refuse(letter);
    return letter;
  }

 private:
  using Digits = EscapeRules::Digits;

  bool stands_for_itself(char32_t letter) {
    const EscapeRules& rules = grammar_.escapes;
    if (setting_ == Setting::bracket && is_among(letter, rules.themselves_in_class)) return true;
    if (is_among(letter, rules.themselves) || is_among(letter, rules.punctuation)) return true;
    if (is_ascii_letter(letter) || is_ascii_digit(letter) || is_among(letter, rules.outside)) return false;
    if (is_among(letter, "<>") && grammar_.has(Construct::word_edge)) return false;
    if (letter >= 0x80) return rules.non_ascii;
    scanner_.require(Construct::needless_escape, start_);
    return true;
  }

  [[noreturn]] void refuse(char32_t letter) const {
    std::string escape = "\\";
    append_utf8(escape, letter);
    escape = printable(escape);
    if (letter == 'C' && is_among(letter, grammar_.escapes.outside) && !scanner_.sees("-")) {
      scanner_.fail_as_outside(start_, "\\C (any one byte)", "patterns match whole characters");
    }
    if (is_among(letter, grammar_.escapes.outside)) scanner_.fail_as_outside(start_, "the escape " + escape);
    if (is_among(letter, "kg123456789") && !grammar_.has(Construct::numbered_reference)) {
      scanner_.fail_from(start_, fmt::format("backreferences such as {} are not {}: they are not regular", escape,
                                             grammar_.tells_outside_from_invalid
                                                 ? fmt::format("valid in flavor {}", name_of(grammar_.flavor))
                                                 : "supported"));
    }
    if (letter == 'Z' && grammar_.has(Construct::final_anchor) && !is_among('Z', grammar_.escapes.anchors)) {
      scanner_.fail_as_invalid(start_, escape, "\\z is the end of the text");
    }
    if (is_among(letter, "uU") && !grammar_.escapes.hex.empty() && grammar_.escapes.hex.front().braced) {
      scanner_.fail_as_invalid(start_, escape, "write a code point as \\x{...}");
    }
    if (letter == 'b' && setting_ == Setting::bracket) {
      scanner_.fail_as_invalid(start_, name_of(Construct::backspace), "a backspace is \\x08");
    }
    if (!grammar_.tells_outside_from_invalid) {
      scanner_.fail_from(start_, fmt::format("the escape {} is not supported here", escape));
    }
    scanner_.fail_as_invalid(start_, "the escape " + escape + (setting_ == Setting::bracket ? " inside a class" : ""));
  }

  char32_t octal() {
    const Digits style = grammar_.escapes.digits;
    const char32_t first = scanner_.raw_character();
    const bool more = scanner_.sees_one_of(octal_digits);
    if (first != '0' && (style == Digits::decimal || style == Digits::octal_after0)) refuse(first);
    if (first != '0' && style == Digits::octal && !more) refuse(first);
    if (style == Digits::decimal && scanner_.decimal()) scanner_.fail_as_invalid(start_, "an octal escape");
    if (style == Digits::octal_after0 && !more) scanner_.fail_from(start_, "\\0 takes one to three octal digits");
    const int most = style == Digits::octal_after0 && scanner_.sees_one_of("0123") ? 3 : 2;
    char32_t value = first - '0';
    for (int i = 0; i < most && scanner_.sees_one_of(octal_digits); ++i) {
      value = value * 8 + (scanner_.raw_character() - '0');
    }
    if (value > grammar_.escapes.max_octal) scanner_.fail_as_invalid(start_, "an octal escape above \\377");
    if (value >= 0x80) scanner_.require(Construct::high_byte, start_);
    return value;
  }

  struct Number {
    char32_t value = 0;
    std::size_t digits = 0;
  };

  Number number(char32_t base, std::size_t most, std::string_view letter) {
    Number result;
    for (; result.digits < most && scanner_.sees_one_of(base == 8 ? octal_digits : hex_digits); ++result.digits) {
      const char32_t digit = scanner_.raw_character();
      result.value = result.value * base + (digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10);
      if (result.value > max_code_point) {
        scanner_.fail_from(start_, fmt::format("the escape \\{}{{...}} is past the last code point, 10FFFF", letter));
      }
    }
    return result;
  }

  std::optional<char32_t> digits_and_brace(char32_t base, std::string_view letter) {
    scanner_.skip_blanks(Construct::blank_braces);
    const Number result = number(base, std::string_view::npos, letter);
    scanner_.skip_blanks(Construct::blank_braces);
    return result.digits > 0 && scanner_.take("}") ? std::optional(result.value) : std::nullopt;
  }

  char32_t braced(char32_t base, std::string_view letter) {
    if (const auto value = digits_and_brace(base, letter)) return *value;
    scanner_.fail_from(start_, fmt::format("the escape \\{}{{...}} takes digits and then a closing brace", letter));
  }

  char32_t hex(const HexForm& form) {
    const std::string_view letter(&form.letter, 1);
    if (form.braced && scanner_.take("{")) {
      if (const auto value = digits_and_brace(16, letter)) return *value;
    } else if (const Number bare = number(16, form.most, letter); bare.digits >= form.least) {
      if (bare.digits == 0) scanner_.require(Construct::bare_x, start_);
      if (form.letter != 'x') return with_low_surrogate(bare.value);
      if (bare.value >= 0x80) scanner_.require(Construct::high_byte, start_);
      if (bare.value >= 0x80 && scanner_.under(flag::bytes)) scanner_.fail_as_invalid(start_, "a byte above 7F");
      return bare.value;
    }
    constexpr std::array counts = {"two", "four", "six", "eight"};
    scanner_.fail_from(start_,
                       fmt::format("the escape \\{} takes {} hexadecimal digits{}", letter, counts[form.most / 2 - 1],
                                   form.braced ? ", or any number of them in braces" : ""));
  }

  char32_t with_low_surrogate(char32_t high) {
    const std::size_t after = scanner_.offset();
    if (grammar_.escapes.surrogates == EscapeRules::Surrogates::paired && (high & ~0x3FFU) == 0xD800 &&
        scanner_.take("\\u")) {
      const Number low = number(16, 4, "u");
      if ((low.value & ~0x3FFU) == 0xDC00) return 0x10000 + ((high & 0x3FF) << 10) + (low.value & 0x3FF);
    }
    scanner_.move_to(after);
    return high;
  }

  char32_t checked(char32_t code_point) const {
    if (is_surrogate(code_point) && grammar_.escapes.surrogates == EscapeRules::Surrogates::refused) {
      scanner_.fail_as_invalid(start_, "a surrogate");
    }
    return code_point;
  }

  // The flavors agree on capitals, and on little else.
  char32_t control() {
    const char32_t letter = scanner_.at_end() ? 0 : scanner_.raw_character();
    const EscapeRules::Control style = grammar_.escapes.control;
    if (letter >= 'A' && letter <= 'Z') return letter ^ 0x40;
    if (is_ascii_letter(letter) && style != EscapeRules::Control::flipped) return letter & 0x1F;
    if (letter < ' ' || letter > '~' || style == EscapeRules::Control::letter) {
      scanner_.fail_as_invalid(start_, "\\c before anything but a letter");
    }
    if (style == EscapeRules::Control::capital_flipped && letter != '{') return letter ^ 0x40;
    if (is_among(letter, "@[]^_") || is_ascii_letter(letter)) return letter ^ 0x40;
    scanner_.fail_as_outside(start_, "\\c before this character");
  }

  char32_t named() {
    scanner_.take("{");
    scanner_.skip_blanks(Construct::blank_braces);
    if (!grammar_.has(Construct::numbered_character) || !scanner_.take("U+")) {
      scanner_.require(Construct::named_character, start_);
    }
    return checked(braced(16, "N"));
  }

  PatternScanner& scanner_;
  const Grammar& grammar_;
  Setting setting_;
  std::size_t start_;
};

NamedClass read_property(PatternScanner& scanner, std::size_t start, bool negated) {
  const PropertyRules& rules = scanner.grammar.properties;
  scanner.require(Construct::unicode_class, start);
  std::string name;
  if (scanner.take("{")) {
    if (rules.caret && scanner.take("^")) negated = !negated;
    const std::size_t length = scanner.rest().find('}');
    if (length == std::string_view::npos) scanner.fail_from(start, "missing } after the name of a Unicode class");
    name = scanner.rest().substr(0, length);
    scanner.move_to(scanner.offset() + length + 1);
  } else if (!rules.one_letter) {
    if (!scanner.grammar.escapes.themselves.empty()) scanner.fail_as_outside(start, "\\p as the letter itself");
    scanner.fail_as_invalid(start, "a Unicode class without braces");
  } else if (!scanner.at_end()) {
    append_utf8(name, scanner.raw_character());
  }
  std::optional<NamedClass> named = property_named(name, scanner.grammar);
  if (!named) {
    const std::string shown = in_quotes(name.substr(0, 40));
    if (is_property_outside(name, rules)) scanner.fail_as_outside(start, "the Unicode class " + shown);
    scanner.fail_from(
        start, fmt::format("unknown Unicode class {}: name a general category, such as Lu, or a script, "
                           "such as {}",
                           shown, property_spellings({NamedClass::Family::unicode, "Greek"}, scanner.grammar).front()));
  }
  if (scanner.under(flag::bytes)) scanner.fail_as_invalid(start, "a Unicode class under (?-u)");
  if (is_property_newer(*named, rules)) scanner.note(Support::newer, "a Unicode class that some versions lack", start);
  if (named->family == NamedClass::Family::property) scanner.require(Construct::binary_property, start);
  if (named->name != name && name != "L&") scanner.require(Construct::loose_property, start);
  // Where [[:alpha:]] is there to follow the flags, \p{Alnum} does not.
  if (named->family == NamedClass::Family::posix && !scanner.grammar.has(Construct::posix_class)) {
    named->repertoire = classes_under(scanner.flags);
  }
  named->negated = named->negated != negated;
  return *std::move(named);
}

}  // namespace

char32_t read_character(PatternScanner& scanner, Setting setting) {
  const bool escapes = setting == Setting::pattern || scanner.grammar.brackets.escapes;
  if (!escapes || !scanner.take("\\")) return scanner.raw_character();
  return EscapeReader(scanner, setting).read();
}

std::optional<NamedClass> read_escaped_class(PatternScanner& scanner) {
  const std::size_t start = scanner.offset();
  const char32_t letter = scanner.peek(1);
  if (!scanner.sees("\\") || !is_ascii_letter(letter)) return std::nullopt;
  const std::string_view classes = scanner.grammar.escapes.classes;
  const auto lower = static_cast<char>(letter | 0x20);
  const bool negated = letter < 'a';
  const bool is_property = lower == 'p' && scanner.grammar.has(Construct::unicode_class);
  const bool is_hex_digit = lower == 'h' && is_among('x', classes);
  if (!is_property && !is_hex_digit && (lower == 'x' || !is_among(lower, classes))) return std::nullopt;
  scanner.move_to(start + 2);
  if (is_property) return read_property(scanner, start, negated);
  if (is_hex_digit) return NamedClass{NamedClass::Family::posix, "xdigit", negated, Repertoire::ascii};
  return NamedClass{NamedClass::Family::perl, std::string(1, lower), negated,
                    is_among(lower, "dsw") ? classes_under(scanner.flags) : Repertoire::usual};
}

}  // namespace arden::syntax
