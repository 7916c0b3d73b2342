// Many patterns behind one sieve. A pattern's own DFA runs only around the needles of its best clue, and only if the
// text has its other clues too, so the time for a text hardly depends on how many patterns there are.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "optimized/regex/find/tuning.h"
#include "optimized/regex/needles/clues.h"
#include "optimized/regex/program/program.h"
#include "optimized/regex/set/sieve.h"
#include "optimized/regex/set/trimmed.h"

namespace arden::regex::find {

struct PatternSet {
  struct Member {
    std::uint8_t clues = 0;   // A bit for each, the best being the lowest.
    std::uint8_t anchor = 0;  // The greatest among the needles of the best,
    Lead lead;                // and what comes before them.
    std::unique_ptr<const Program> program;
    // If the program lacks a gap: that, and the program with it, for a match that the gap may not reach.
    std::optional<Gap> gap;
    std::unique_ptr<const Program> with_gap;
  };
  struct Use {
    std::uint32_t member;
    std::uint8_t clue;  // its bit
  };

  static Result<std::unique_ptr<const PatternSet>> compile(std::span<const std::string> patterns, Flavor flavor,
                                                           const Tuning& tuning, Scope scope = Scope::search);

  Tuning tuning;
  std::vector<Member> members;
  std::vector<std::uint32_t> without_clues;
  std::optional<Sieve> sieve;
  std::vector<std::vector<Use>> uses;  // for each needle
};

}  // namespace arden::regex::find
