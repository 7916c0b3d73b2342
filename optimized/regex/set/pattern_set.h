// Many patterns behind one sieve. A pattern's own DFA runs only around the needles of its best clue, and only if the
// text has its other clues too, so the time for a text hardly depends on how many patterns there are.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "optimized/regex/find/tuning.h"
#include "optimized/regex/needles/clues.h"
#include "optimized/regex/ordered/ordered_dfa.h"
#include "optimized/regex/set/sieve.h"

namespace arden::regex::find {

struct PatternSet {
  struct Member {
    std::unique_ptr<const Program> program;
    std::uint8_t clues = 0;   // A bit for each, the best being the lowest.
    std::uint8_t anchor = 0;  // The greatest among the needles of the best,
    Lead lead;                // and what comes before them.
  };
  struct Use {
    std::uint32_t member;
    std::uint8_t clue;  // its bit
  };

  static Result<std::unique_ptr<const PatternSet>> compile(std::span<const std::string> patterns, Flavor flavor,
                                                           const Tuning& tuning);

  Tuning tuning;
  std::vector<Member> members;
  std::vector<std::uint32_t> without_clues;
  std::optional<Sieve> sieve;
  std::vector<std::vector<Use>> uses;  // for each needle
};

// For one thread.
class SetScanner {
 public:
  explicit SetScanner(const PatternSet& set);

  void matching(Bytes text, std::vector<std::size_t>& numbers);

 private:
  struct Standing {
    std::size_t resume = 0;  // No match starts before this, unless one has been found.
    std::uint8_t seen = 0;   // the clues
  };
  struct Occurrence {
    std::uint32_t member;
    std::size_t start;
    std::size_t gram;
  };

  void note(std::size_t needle, std::size_t start);
  bool has_match(std::uint32_t member, Bytes text, std::size_t first, std::size_t last);

  const PatternSet& set_;
  std::vector<Standing> standings_;
  std::vector<std::uint32_t> touched_;
  std::vector<Occurrence> occurrences_;
  std::vector<std::unique_ptr<OrderedDfa>> dfas_;
  std::size_t cached_bytes_ = 0;
};

}  // namespace arden::regex::find
