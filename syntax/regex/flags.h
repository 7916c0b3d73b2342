// The inline flags, apart from the letters that each flavor gives them.
#pragma once

#include <cstdint>

#include "syntax/regex/constructs.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

using FlagSet = std::uint32_t;

namespace flag {
inline constexpr FlagSet fold_case = 1U << 0;
inline constexpr FlagSet multiline = 1U << 1;
inline constexpr FlagSet dot_all = 1U << 2;
inline constexpr FlagSet ungreedy = 1U << 3;
inline constexpr FlagSet verbose = 1U << 4;
inline constexpr FlagSet blanks_in_classes = 1U << 5;
inline constexpr FlagSet no_capture = 1U << 6;
inline constexpr FlagSet shared_names = 1U << 7;
inline constexpr FlagSet crlf = 1U << 8;
inline constexpr FlagSet lf = 1U << 9;
inline constexpr FlagSet ascii_classes = 1U << 10;
inline constexpr FlagSet unicode_classes = 1U << 11;
inline constexpr FlagSet ascii_folding = 1U << 12;
inline constexpr FlagSet unicode_folding = 1U << 13;
inline constexpr FlagSet bytes = 1U << 14;  // Classes hold bytes, and so must keep to ASCII.

inline constexpr FlagSet line_ends = crlf | lf;
inline constexpr FlagSet classes = ascii_classes | unicode_classes;
inline constexpr FlagSet folding = ascii_folding | unicode_folding;
}  // namespace flag

struct FlagLetter {
  char letter = 0;
  FlagSet sets = 0;
  FlagSet clears = 0;
  bool exclusive = false;  // One of several modes: it cannot be turned off, nor stand beside another.
  Support support = Support::present;

  FlagSet turned(bool on, FlagSet flags) const { return on ? (flags & ~clears) | sets : (flags & ~sets) | clears; }
};

inline Repertoire classes_under(FlagSet flags) {
  if ((flags & flag::classes) == 0) return Repertoire::usual;
  return (flags & flag::ascii_classes) != 0 ? Repertoire::ascii : Repertoire::unicode;
}

inline Repertoire folding_under(FlagSet flags) {
  if ((flags & flag::fold_case) == 0 || (flags & flag::folding) == 0) return Repertoire::usual;
  return (flags & flag::ascii_folding) != 0 ? Repertoire::ascii : Repertoire::unicode;
}

inline LineEnds line_ends_under(FlagSet flags) {
  if ((flags & flag::line_ends) == 0) return LineEnds::usual;
  return (flags & flag::crlf) != 0 ? LineEnds::crlf : LineEnds::lf;
}

}  // namespace arden::syntax
