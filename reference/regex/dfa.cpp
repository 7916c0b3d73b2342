#include "reference/regex/dfa.h"

#include "reference/budget.h"

namespace arden::reference::regex {

DfaState SubsetAutomaton::next(DfaState state, Letter c) {
  spend(2);
  auto edge = edges_.find({state, c});
  if (edge == edges_.end())
    edge = edges_.emplace(std::pair(state, c), subsets_.number(nfa_.step(subsets_[state], c))).first;
  return edge->second;
}

Dfa determinize(Nfa& nfa, const Alphabet& alphabet) {
  SubsetAutomaton subsets(nfa);
  Dfa a;
  for (; a.size < subsets.states_found(); ++a.size) {
    const auto q = static_cast<DfaState>(a.size);
    a.is_final_state.push_back(subsets.is_accepting(q));
    for (const Letter c : alphabet) a.transition[{q, c}] = subsets.next(q, c);
  }
  return a;
}

// exec a q Nil = q,  exec a q (Cons c r) = exec a a.transition[q, c] r
DfaState exec(const Dfa& a, DfaState q, WordView w) {
  for (const Letter c : w) q = a.transition.at({q, c});
  return q;
}

// accepts a w = a.is_final_state[exec a 0 w]
bool accepts(const Dfa& a, WordView w) { return a.is_final_state[index_of(exec(a, DfaState::start, w))]; }

}  // namespace arden::reference::regex
