// Finds strings one of which every match must contain, and the rarer the better.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optimized/regex/automata/nfa.h"
#include "optimized/regex/kernels/vectors.h"

namespace arden::regex {

// Each place of a literal allows a set of bytes, as in (?i)abc or \d\d:\d\d, and holds the number of that set.
using Literal = std::u16string;

struct ByteSets {
  std::vector<ByteSet> members;  // The first 256 are the single bytes.
  std::vector<double> shares;    // Roughly how much of a typical text each set makes up.
};

// A rough model of prose, code and logs. It only ranks literals, and no answer depends on it.
double share_of_byte(std::size_t byte);
// The bits on which all the members agree, and their values.
std::pair<std::uint8_t, std::uint8_t> common_bits(const ByteSet& set);

struct RequiredLiterals {
  std::vector<Literal> literals;  // None is empty, or longer than max_probe_offset.
  ByteSets sets;
  bool are_matches = false;  // Whether each is a match in itself, within one line.
  double rate = 0;           // The expected occurrences for each byte of text.
};

std::optional<RequiredLiterals> required_literals(const Nfa& nfa);

// The most bytes in a match, if that is bounded.
std::optional<std::size_t> longest_match(const Nfa& nfa);

}  // namespace arden::regex
