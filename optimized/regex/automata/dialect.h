// What classes, dots and anchors mean in each flavor that the matcher takes.
#pragma once

#include <array>
#include <string_view>

#include "arden/flavor.h"

namespace arden::regex {

// The members of \d, \s and \w.
enum class Shorthands { re2, ascii, js, unicode, python };

// Where ^ holds under the flag m. `unknown` stands for flavors that have more terminators than LF.
enum class LineStarts { after_any, not_after_final, unknown };

enum class Folding { simple, ascii, unknown };

struct Dialect {
  Flavor flavor;
  // Whether the automata are this flavor's own definition. Otherwise it backtracks, and is the same only for some
  // patterns.
  bool is_native = false;
  Shorthands shorthands = Shorthands::ascii;
  Shorthands boundary = shorthands;  // whose \w it is that \b looks for
  Folding folding = Folding::simple;
  LineStarts line_starts = LineStarts::after_any;
  std::u32string_view terminators = U"\n";
  bool dollar_is_end = false;  // rather than also before a final terminator
  bool resets_groups = false;  // as each round of a loop begins
};

inline constexpr std::array dialects = {
    Dialect{.flavor = Flavor::re2, .is_native = true, .shorthands = Shorthands::re2, .dollar_is_end = true},
    Dialect{.flavor = Flavor::rust, .is_native = true, .shorthands = Shorthands::unicode, .dollar_is_end = true},
    Dialect{.flavor = Flavor::pcre, .line_starts = LineStarts::not_after_final},
    Dialect{.flavor = Flavor::perl, .shorthands = Shorthands::unicode, .line_starts = LineStarts::not_after_final},
    Dialect{.flavor = Flavor::python, .shorthands = Shorthands::python, .folding = Folding::unknown},
    Dialect{.flavor = Flavor::js,
            .shorthands = Shorthands::js,
            .line_starts = LineStarts::unknown,
            .terminators = U"\n\r\u2028\u2029",
            .dollar_is_end = true,
            .resets_groups = true},
    Dialect{.flavor = Flavor::java,
            .folding = Folding::ascii,
            .line_starts = LineStarts::unknown,
            .terminators = U"\n\r\x85\u2028\u2029"},
    Dialect{.flavor = Flavor::ruby, .boundary = Shorthands::unicode, .line_starts = LineStarts::not_after_final},
};

// Null for posix, whose match is the longest rather than the first.
constexpr const Dialect* dialect_of(Flavor flavor) {
  for (const Dialect& dialect : dialects) {
    if (dialect.flavor == flavor) return &dialect;
  }
  return nullptr;
}

}  // namespace arden::regex
