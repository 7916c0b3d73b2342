// The equations of matching, read from the right.
//
// What a pattern does from some point on depends only on the text that is left. So a text can be summed up by what
// would become of a path at each character of the pattern, and that summary follows from the first letter and the
// summary of the rest. Positions are kept only as their order, so there are finitely many summaries.
#pragma once

#include <compare>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "reference/matching/term.h"

namespace arden::reference::rewrites {

// A position: 0 is the start of the text in hand, and a later one has a greater rank.
using Rank = std::uint32_t;

// A term that a path is inside. The outermost frame of a pattern has no term.
struct Frame {
  const matching::Term* term = nullptr;
  std::uint32_t count = 0;  // which part of a sequence, or which round of a repeat
  bool idle = false;        // The round has taken no text yet.
  auto operator<=>(const Frame&) const = default;
};
using Stack = std::vector<Frame>;

// What becomes of the preferred path from some point on.
struct Fate {
  std::vector<std::optional<Rank>> returns;         // for each frame, where the path comes back to it
  std::map<std::size_t, std::optional<Rank>> tags;  // where it leaves group n's start (2n) and end, if it touches them

  bool reaches(std::size_t frame) const { return frame < returns.size() && returns[frame]; }
  auto operator<=>(const Fate&) const = default;
};

// One pattern, in which obstacle_in() finds nothing.
class SuffixRules {
 public:
  using Summary = std::vector<Fate>;  // for each of its characters, in each stack that it can be met in

  // With `whole`, a match must end at the end of the text.
  SuffixRules(matching::Term term, const matching::Rules& rules, bool whole);
  SuffixRules(const SuffixRules&) = delete;
  SuffixRules& operator=(const SuffixRules&) = delete;

  Summary of_empty_text() const { return Summary(places_.size()); }
  // In both of these, `rest` sums up the text from `at` on, and `near` is as much of the text as assertions and
  // look-behinds can see. This sums up the text from the letter before.
  Summary with_letter_before(const Summary& rest, matching::WordView near, matching::Position at) const;
  Fate attempt(const Summary& rest, matching::WordView near, matching::Position at) const;

 private:
  class Walk;

  void list_places(const matching::Term& term, Stack stack);

  matching::Term term_;
  const matching::Rules& rules_;
  bool whole_;
  std::map<Stack, std::size_t> places_;  // Each ends with a character.
};

}  // namespace arden::reference::rewrites
