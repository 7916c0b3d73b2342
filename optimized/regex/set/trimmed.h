// Cuts from a pattern what cannot change whether it matches somewhere. Counted repeats at its ends would otherwise
// multiply the states of its DFA.
#pragma once

#include <optional>

#include "optimized/regex/program/term.h"

namespace arden::regex::find {

// A pattern's opening ^x{0,most}, for a set x.
struct Gap {
  std::uint32_t set;
  std::size_t most;

  // Whether it can reach every place up to `end`. If in doubt, no.
  bool covers(const Source& source, Bytes text, std::size_t end) const;
};

void trim_for_existence(Source& source);
// Removes the gap, if there is one. What is left matches wherever the pattern did, and perhaps elsewhere.
std::optional<Gap> take_gap(Source& source);

}  // namespace arden::regex::find
