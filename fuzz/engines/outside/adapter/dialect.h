// Prints a pattern so that another library gives it Arden's meaning. The shape stays as it was written, and each
// construct keeps its usual spelling wherever the library agrees on it, so that the library's optimizer is what gets
// tested.
#pragma once

#include <string>
#include <string_view>

#include "fuzz/engines/outside/adapter/ranges.h"
#include "syntax/regex/pattern.h"
#include "syntax/utf8.h"

namespace arden::fuzz::outside {

struct Dialect {
  enum class Grammar {
    perl,        // Only this one has inline flags and Unicode classes.
    ecmascript,  // as in std::regex
    posix,       // extended
  };
  enum class Folding {
    unicode,      // The library folds as Arden does.
    ascii,        // It folds ASCII letters, and the ends of a range rather than its members.
    spelled_out,  // Its folding is off, so ASCII letters are written in both cases.
  };

  Grammar grammar = Grammar::perl;
  Folding folding = Folding::unicode;
  // Classes are cut down to these, which must hold every character of the input.
  Ranges alphabet = {{0, 0xD7FF}, {0xE000, syntax::max_code_point}};
  bool named_classes = true;  // whether \d, [:alpha:] and their like hold ASCII only
  bool named_spaces = true;   // whether \s and [:blank:] mean what Arden's do, on this input
  bool negation_skips_newline = false;
  bool zero_counts = true;         // whether x{0} is allowed
  std::string_view script_prefix;  // as in \p{sc:Greek}

  std::string_view dot = ".";
  std::string_view dot_all = ".";
  std::string_view text_start = "^";
  std::string_view text_end = "$";
  std::string_view escaped_start = "\\A";
  std::string_view escaped_end = "\\z";
  std::string_view line_start = "^";
  std::string_view line_end = "$";
};

// In UTF-8. With Scope::whole, anchors go around it.
std::string in_dialect(const syntax::Pattern& pattern, syntax::Scope scope, const Dialect& dialect);

}  // namespace arden::fuzz::outside
