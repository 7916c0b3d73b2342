// Chooses needles, from anywhere in a pattern, that every match has and that the text seldom does.
#pragma once

#include <algorithm>
#include <limits>

#include "optimized/regex/needles/sample.h"
#include "optimized/regex/needles/stems.h"

namespace arden::regex::find {

// What can lie between the start of a match and a needle.
struct Lead {
  static constexpr std::size_t any_length = std::numeric_limits<std::size_t>::max() / 4;

  std::size_t least = 0;
  std::size_t most = 0;
  ByteSet bytes;

  // No match that starts from `from` on, and has its needle from `needle` on, starts earlier than this.
  std::size_t earliest_start(Bytes text, std::size_t from, std::size_t needle) const {
    const std::size_t lowest = needle - std::min(most, needle - from);
    if (least == most) return lowest;
    while (needle > lowest && bytes[text[needle - 1]]) --needle;
    return needle;
  }
};

// Every match has one of the needles, after such a lead.
struct Clue {
  std::vector<Needle> needles;
  Lead lead;
  double rate = 1;  // Roughly how often it would stop a search, for each byte. At 1 it is of no use.
  // Whether a needle may end in the line end after the match. A match at the end of the text then lacks that byte.
  bool peeks = false;
};

struct Clues {
  std::vector<Clue> all;  // The best first, each from a different part of the pattern.
  Places places;
};

// What a match is made of, if each ends where the text does.
std::optional<Lead> lead_to_the_end(const Source& source);

Clues clues_of(const Source& source, Spelling spelling, const Shares& shares);

}  // namespace arden::regex::find
