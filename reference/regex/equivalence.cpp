#include "reference/regex/equivalence.h"

#include <utility>

#include "reference/regex/dfa.h"
#include "reference/regex/walk.h"

namespace arden::reference::regex {

std::optional<Difference> shortest_difference(Nfa& left, Relation relation, Nfa& right, const Alphabet& alphabet) {
  SubsetAutomaton left_dfa(left);
  SubsetAutomaton right_dfa(right);
  Walk<std::pair<DfaState, DfaState>, Word> walk({DfaState::start, DfaState::start});
  while (const auto pair = walk.visit_next()) {
    const auto [p, q] = *pair;
    const bool in_left = left_dfa.is_accepting(p);
    const bool in_right = right_dfa.is_accepting(q);
    if (in_left && !in_right) return Difference{walk.path(), Side::left};
    if (in_right && !in_left && relation == Relation::equal) return Difference{walk.path(), Side::right};
    for (const Letter c : alphabet) walk.reach(c, {left_dfa.next(p, c), right_dfa.next(q, c)});
  }
  return std::nullopt;
}

}  // namespace arden::reference::regex
