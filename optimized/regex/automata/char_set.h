// Sets of code points. The ASCII part is a bitmap, so that most sets allocate nothing.
#pragma once

#include <bitset>
#include <optional>
#include <span>
#include <vector>

#include "syntax/regex/pattern.h"

namespace arden::regex {

using Range = syntax::CodePointRange;
using AsciiSet = std::bitset<128>;

inline constexpr char32_t first_wide = 0x80;
inline constexpr char32_t first_surrogate = 0xD800;
inline constexpr char32_t last_surrogate = 0xDFFF;
// Stands for a byte that is not part of valid UTF-8.
inline constexpr char32_t stray_byte = 0x110000;

struct CharSet {
  AsciiSet ascii;
  std::vector<Range> wide;  // After normalize(): ascending, not adjacent, and free of surrogates.

  static CharSet of(std::span<const Range> ranges);

  void add(Range range);
  void add(const CharSet& other);
  void normalize();

  bool contains(char32_t code_point) const {
    return code_point < first_wide ? ascii[code_point] : has_wide(code_point);
  }
  bool has_wide(char32_t code_point) const;
  std::vector<Range> ranges() const;
  CharSet complement() const;
  CharSet without(const CharSet& other) const;
  bool meets(const CharSet& other) const;

  bool operator==(const CharSet&) const = default;
};

// These are in named_sets.cpp.
CharSet ascii_class(std::string_view name);    // d, s and w as in RE2, and the names of POSIX
CharSet unicode_class(std::string_view name);  // a category or a script; C leaves out what is unassigned
CharSet script_extension(std::string_view script);
std::optional<CharSet> unicode_property(std::string_view name);
const CharSet& unicode_word_characters();
const AsciiSet& word_characters();
// Adds every character that simple case folding makes equal to a member.
void close_under_folding(CharSet& set);

}  // namespace arden::regex
