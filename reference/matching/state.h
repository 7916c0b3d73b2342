// What a search is asked and what it finds, and the moves over the text that both forms of it make.
#pragma once

#include <compare>
#include <optional>
#include <vector>

#include "reference/matching/term.h"

namespace arden::reference::matching {

struct Stretch {
  Position start = 0;
  Position end = 0;
  auto operator<=>(const Stretch&) const = default;
};

// In either order, since a group may have run leftwards.
inline Stretch stretch_between(Position a, Position b) { return a <= b ? Stretch{a, b} : Stretch{b, a}; }

// By number, with the whole match first.
using Groups = std::vector<std::optional<Stretch>>;

// One search: each position from `from` on is tried, and the match is the first result that is wanted.
struct Goal {
  enum class Wanted {
    any,
    past_from,  // one that does not end at `from`
    whole,      // one from `from` that ends at the end
  };
  Position from = 0;
  Position anchor = 0;
  Wanted wanted = Wanted::any;
};

// What is searched, and for what.
struct Problem {
  const Term& term;
  const Rules& rules;
  std::size_t groups;  // with the whole match
  WordView text;
};

// Each gives the position on the other side of the text that it takes, if it fits.
std::optional<Position> moved_over(const Character& character, WordView text, Position at);
std::optional<Position> moved_over(const Backreference& reference, const Problem& problem, const Groups& groups,
                                   Position at);

// Where a branch of a look-behind can start if it is to end at `at`, the farthest first.
std::vector<Position> starts_behind(const Term& branch, Position at);

}  // namespace arden::reference::matching
