#include "reference/matching/state.h"

#include <algorithm>
#include <ranges>

#include "reference/budget.h"
#include "reference/matching/letters.h"

namespace arden::reference::matching {
namespace {

std::optional<Position> moved_over_copy(Stretch original, const Backreference& reference, WordView text, Position at) {
  const Length length = original.end - original.start;
  const bool leftwards = reference.direction == Direction::leftwards;
  if (length > (leftwards ? at : text.size() - at)) return std::nullopt;
  const Position start = leftwards ? at - length : at;
  for (Length i = 0; i < length; ++i) {
    spend();
    if (equals_of(text[start + i], reference.folding).find(text[original.start + i]) == Word::npos) return std::nullopt;
  }
  return leftwards ? start : start + length;
}

}  // namespace

std::optional<Position> moved_over(const Character& character, WordView text, Position at) {
  if (character.direction == Direction::leftwards) {
    return at > 0 && character.fits(text[at - 1]) ? std::optional(at - 1) : std::nullopt;
  }
  return at < text.size() && character.fits(text[at]) ? std::optional(at + 1) : std::nullopt;
}

std::optional<Position> moved_over(const Backreference& reference, const Problem& problem, const Groups& groups,
                                   Position at) {
  const References rule = problem.rules.references;
  std::optional<Position> last_that_fits;
  for (const GroupId group : reference.groups) {
    const std::optional<Stretch>& original = groups.at(index_of(group));
    if (!original) continue;
    const std::optional<Position> moved = moved_over_copy(*original, reference, problem.text, at);
    if (rule != References::last_that_fits) return moved;
    if (moved) last_that_fits = moved;
  }
  return rule == References::first_set_or_empty ? at : last_that_fits;
}

std::vector<Position> starts_behind(const Term& branch, Position at) {
  std::vector<Position> starts;
  for (Position start = at - std::min(at, branch.most); start <= at && at - start >= branch.least; ++start) {
    spend();
    starts.push_back(start);
  }
  return starts;
}

}  // namespace arden::reference::matching
