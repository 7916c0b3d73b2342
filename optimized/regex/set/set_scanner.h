// One thread's means of matching a set of patterns.
#pragma once

#include "optimized/regex/ordered/walk.h"
#include "optimized/regex/set/pattern_set.h"

namespace arden::regex::find {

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
  Sighting sight(const Program& program, std::unique_ptr<OrderedDfa>& dfa, Bytes text, std::size_t first,
                 std::size_t last);
  bool has_match(std::uint32_t number, Bytes text, std::size_t first, std::size_t last);

  const PatternSet& set_;
  std::vector<Standing> standings_;
  std::vector<std::uint32_t> touched_;
  std::vector<Occurrence> occurrences_;
  std::vector<std::unique_ptr<OrderedDfa>> dfas_;  // Two for each member: for its program, and for that with its gap.
  std::size_t cached_bytes_ = 0;
};

}  // namespace arden::regex::find
