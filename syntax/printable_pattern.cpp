#include "syntax/printable_pattern.h"

#include <fmt/core.h>

#include <cstdint>

#include "syntax/display.h"
#include "syntax/regex/parser.h"
#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

std::string pattern_escape(char32_t code_point, Flavor flavor) {
  const auto number = static_cast<std::uint32_t>(code_point);
  if (code_point == '\n') return "\\n";
  if (code_point == '\t') return "\\t";
  if (code_point == '\r') return "\\r";
  if (number < 0x80) return fmt::format("\\x{:02X}", number);
  if (flavor == Flavor::python)
    return number > 0xFFFF ? fmt::format("\\U{:08X}", number) : fmt::format("\\u{:04X}", number);
  return fmt::format("\\{}{{{:X}}}", flavor == Flavor::js || flavor == Flavor::ruby ? 'u' : 'x', number);
}

// `pattern` is UTF-8.
std::string with_pattern_escapes(std::string_view pattern, Flavor flavor) {
  if (pattern.empty()) return "(?:)";
  std::string text;
  bool after_backslash = false;
  bool quoted = false;  // between \Q and \E
  for (std::string_view rest = pattern; !rest.empty();) {
    const auto [code_point, bytes] = *decode_first(rest);
    const bool at_an_end = rest.size() == pattern.size() || rest.size() == bytes;
    if (!is_invisible(code_point) && !(code_point == ' ' && at_an_end)) {
      text += rest.substr(0, bytes);
    } else if (quoted) {
      text += "\\E" + pattern_escape(code_point, flavor) + "\\Q";
    } else {
      text += pattern_escape(code_point, flavor).substr(after_backslash ? 1 : 0);
    }
    if (after_backslash && code_point == (quoted ? U'E' : U'Q')) quoted = !quoted;
    after_backslash = code_point == '\\' && (quoted || !after_backslash);
    rest.remove_prefix(bytes);
  }
  return text;
}

bool are_one_pattern(std::string_view a, std::string_view b, Flavor flavor) {
  const Result<ParsedPattern> first = parse_pattern(a, flavor);
  const Result<ParsedPattern> second = parse_pattern(b, flavor);
  return first && second && first->tree == second->tree;
}

}  // namespace

std::string printable_pattern(std::string_view pattern, Flavor flavor) {
  if (!is_utf8(pattern)) return shell_word(pattern);
  // The parser has the last word: an escape means something else in a group's name, or where blanks are ignored.
  const std::string text = with_pattern_escapes(pattern, flavor);
  return text == pattern || are_one_pattern(text, pattern, flavor) ? text : shell_word(pattern);
}

}  // namespace arden::syntax
