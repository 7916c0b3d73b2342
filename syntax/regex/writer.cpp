#include "syntax/regex/writer.h"

#include <fmt/core.h>

#include <utility>

#include "syntax/parse_failure.h"
#include "syntax/regex/properties.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

void add_hex_escapes(std::vector<std::string>& escapes, std::uint32_t value, const PatternWriter& writer) {
  const EscapeRules& rules = writer.grammar.escapes;
  const bool is_byte = value >= 0x80 && (!writer.grammar.has(Construct::high_byte) || writer.under(flag::bytes));
  // Two halves in a row would be read as one character.
  const bool pairs = rules.surrogates == EscapeRules::Surrogates::paired;
  const bool is_half = pairs && value >= 0xD800 && value <= 0xDFFF;
  const std::size_t first = escapes.size();
  for (const HexForm& form : rules.hex) {
    const bool fits = std::uint64_t{value} >> (4 * form.most) == 0 && !(form.letter == 'x' && is_byte) && !is_half;
    if (form.braced) escapes.push_back(fmt::format("\\{}{{{:X}}}", form.letter, value));
    if (fits) escapes.push_back(fmt::format("\\{}{:0{}X}", form.letter, value, form.most));
  }
  if (pairs && value > 0xFFFF) {
    escapes.push_back(fmt::format("\\u{:x}\\u{:x}", 0xD7C0 + (value >> 10), 0xDC00 + (value & 0x3FF)));
  }
  if (escapes.size() > first && rules.hex.front().braced) escapes.push_back(fmt::format("\\x{{{:06x}}}", value));
}

void add_octal_escapes(std::vector<std::string>& escapes, std::uint32_t value, const PatternWriter& writer) {
  using enum EscapeRules::Digits;
  const EscapeRules& rules = writer.grammar.escapes;
  if (writer.grammar.has(Construct::braced_octal)) escapes.push_back(fmt::format("\\o{{{:o}}}", value));
  if (rules.digits == none || rules.digits == decimal || value > rules.max_octal) return;
  if (value >= 0x80 && !writer.grammar.has(Construct::high_byte)) return;
  if (rules.digits == by_count && value >= 0100 && writer.group_count >= 100) return;
  escapes.push_back(fmt::format("\\{}{:03o}", rules.digits == octal_after0 ? "0" : "", value));
}

}  // namespace

std::string PatternWriter::pick(std::vector<std::string> spellings, std::string_view what) const {
  if (spellings.empty()) refuse(what);
  return std::move(spellings[choose(spellings.size())]);
}

void PatternWriter::refuse(std::string_view what) const {
  throw ParseFailure{
      {Error::Cause::unsupported, fmt::format("{} cannot be written in flavor {}", what, name_of(grammar.flavor))}};
}

void PatternWriter::require(Construct construct) const {
  if (!grammar.has(construct)) refuse(name_of(construct));
}

bool PatternWriter::is_special(char32_t code_point, Setting setting) const {
  const bool is_blank = code_point == '#' || grammar.blanks.blanks.find(code_point) != std::u32string_view::npos;
  if (setting == Setting::pattern) {
    return is_among(code_point, R"(\.+*?()|[{^$)") || (is_among(code_point, "]}") && grammar.brackets.escapes) ||
           (is_blank && under(flag::verbose));
  }
  const bool could_mark = is_among(code_point, ":.=") && text.ends_with('[') && grammar.has(Construct::posix_class) &&
                          (grammar.brackets.reserves_collation || grammar.has(Construct::nested_class));
  return is_among(code_point, R"(\[]^-)") || could_mark ||
         (is_among(code_point, "&~") && grammar.has(Construct::class_intersection)) ||
         (is_blank && (under(flag::blanks_in_classes) || (under(flag::verbose) && grammar.blanks.in_classes)));
}

// The plainest first.
std::vector<std::string> PatternWriter::escapes_for(char32_t code_point, Setting setting) const {
  const EscapeRules& rules = grammar.escapes;
  const auto value = static_cast<std::uint32_t>(code_point);
  const auto ascii = static_cast<char>(code_point);
  std::vector<std::string> escapes;
  const bool is_punctuation = value >= ' ' && value <= '~' && !is_ascii_letter(value) && !is_ascii_digit(value);
  const bool is_taken = is_among(value, rules.outside) || (is_among(value, "<>") && grammar.has(Construct::word_edge));
  if (is_among(value, rules.punctuation) || (value == '-' && setting == Setting::bracket) ||
      (is_punctuation && !is_taken && grammar.constructs[Construct::needless_escape] == Support::present)) {
    escapes.push_back({'\\', ascii});
  }
  const auto add_controls = [&](std::string_view letters) {
    for (const char letter : letters) {
      if (control_for(letter) == code_point && is_among(letter, rules.controls)) escapes.push_back({'\\', letter});
    }
  };
  add_controls("nrt");
  add_hex_escapes(escapes, value, *this);
  add_controls("aefv");
  add_octal_escapes(escapes, value, *this);
  if (value >= 1 && value <= 26 && grammar.has(Construct::control_letter)) {
    escapes.push_back({'\\', 'c', static_cast<char>(ascii ^ 0x40)});
  }
  if (value == '\b' && setting == Setting::bracket && grammar.has(Construct::backspace)) escapes.emplace_back("\\b");
  if (grammar.has(Construct::numbered_character)) escapes.push_back(fmt::format("\\N{{U+{:X}}}", value));
  return escapes;
}

void PatternWriter::write_character(char32_t code_point, Setting setting) {
  const bool is_half = code_point >= 0xD800 && code_point <= 0xDFFF;
  const bool joins = std::exchange(after_number, false) && is_ascii_digit(code_point);
  const bool must_escape = is_half || joins || is_special(code_point, setting);
  const bool shows = !is_invisible(code_point) && !is_among(code_point, "\n\r\t");
  if (!grammar.brackets.escapes && !is_half && (setting == Setting::bracket || !must_escape)) {
    return append_utf8(text, code_point);
  }
  const bool quotes = grammar.has(setting == Setting::pattern ? Construct::quoting : Construct::quoting_in_class);
  if (quotes && !is_half && !joins && one_in(12)) {
    text += "\\Q";
    append_utf8(text, code_point);
    text += "\\E";
  } else if (!must_escape && shows != one_in(4)) {
    append_utf8(text, code_point);
  } else {
    text += pick(escapes_for(code_point, setting), "a surrogate");
  }
}

std::string PatternWriter::spelling_of(const NamedClass& named) const {
  using enum NamedClass::Family;
  const auto escape = [&](char letter) {
    return std::string{'\\', static_cast<char>(letter ^ (named.negated ? 0x20 : 0))};
  };
  if (named.family == perl) {
    if (!is_among(named.name[0], grammar.escapes.classes)) refuse("the class " + escape(named.name[0]));
    return escape(named.name[0]);
  }
  std::vector<std::string> spellings;
  const bool brackets = grammar.has(Construct::posix_class);
  if (named.family == posix && brackets && named.repertoire == classes_under(flags)) {
    spellings.push_back(fmt::format("[:{}{}:]", named.negated ? "^" : "", named.name));
  }
  if (named.name == "xdigit" && named.repertoire == Repertoire::ascii && is_among('x', grammar.escapes.classes)) {
    spellings.push_back(escape('h'));
  }
  if (named.family != posix || named.repertoire == (brackets ? Repertoire::usual : classes_under(flags))) {
    const bool own_name_will_do =
        !chooser_ && property_named(named.name, grammar) == NamedClass{named.family, named.name};
    for (const std::string& name : own_name_will_do ? std::vector{named.name} : property_spellings(named, grammar)) {
      spellings.push_back(escape('p') + '{' + name + '}');
      if (name.size() == 1 && grammar.properties.one_letter) spellings.push_back(escape('p') + name);
      if (grammar.properties.caret) spellings.push_back(fmt::format("\\{}{{^{}}}", named.negated ? 'p' : 'P', name));
    }
  }
  return pick(std::move(spellings), "the class " + named.name);
}

void PatternWriter::write_items(const CharClass& set, bool may_be_bare) {
  const auto* only = set.items.size() == 1 && !set.negated ? std::get_if<NamedClass>(&set.items.front()) : nullptr;
  if (only != nullptr) {
    const std::string spelling = spelling_of(*only);
    text += may_be_bare && spelling.starts_with('\\') && !one_in(4) ? spelling : '[' + spelling + ']';
    return;
  }
  if (set.items.empty()) require(Construct::empty_class);
  text += set.negated ? "[^" : "[";
  for (const ClassItem& item : set.items) {
    const auto* range = std::get_if<CodePointRange>(&item);
    if (range == nullptr) {
      text += spelling_of(std::get<NamedClass>(item));
    } else if (range->first == '-' && range->last == '-' && &item == &set.items.back() &&
               !grammar.has(Construct::nested_class) && one_in(2)) {
      text += '-';
    } else {
      write_character(range->first, Setting::bracket);
      if (range->last == range->first) continue;
      text += '-';
      write_character(range->last, Setting::bracket);
    }
  }
  text += ']';
}

void PatternWriter::write_nested(const Pattern& pattern) {
  const auto* operation = pattern.as<ClassOperation>();
  if (operation == nullptr) return write_items(*pattern.as<CharClass>(), false);
  constexpr std::array signs = {"", "&&", "--", "~~"};
  constexpr std::array needed = {Construct::nested_class, Construct::class_intersection, Construct::class_difference,
                                 Construct::class_difference};
  require(needed[static_cast<std::size_t>(operation->kind)]);
  text += operation->negated ? "[^" : "[";
  for (const Pattern& operand : operation->operands) {
    if (&operand != &operation->operands.front()) text += signs[static_cast<std::size_t>(operation->kind)];
    write_nested(operand);
  }
  text += ']';
}

void PatternWriter::write_extended(const Pattern& pattern, bool is_operand) {
  const auto* operation = pattern.as<ClassOperation>();
  if (operation == nullptr) return write_items(*pattern.as<CharClass>(), true);
  const bool enclosed = operation->operands.size() > 1 && (is_operand || operation->negated);
  if (operation->negated) text += '!';
  if (enclosed) text += '(';
  for (const Pattern& operand : operation->operands) {
    if (&operand != &operation->operands.front()) text += "+&-^"[static_cast<std::size_t>(operation->kind)];
    write_extended(operand, true);
  }
  if (enclosed) text += ')';
}

void PatternWriter::write_class(const Pattern& pattern) {
  if (const auto* set = pattern.as<CharClass>()) return write_items(*set, true);
  if (!grammar.has(Construct::extended_class)) return write_nested(pattern);
  const FlagSet outer = std::exchange(flags, flags | flag::blanks_in_classes);
  text += "(?[";
  write_extended(pattern, false);
  text += "])";
  flags = outer;
}

}  // namespace arden::syntax
