#include "reference/regex/nfa.h"

#include <algorithm>

#include "reference/budget.h"
#include "reference/regex/figure1.h"

namespace arden::reference::regex {

NfaStates Nfa::step(const NfaStates& states, Letter c) {
  NfaStates next;
  next.reserve(2 * states.size());
  for (const NfaState state : states) {
    if (index_of(state) >= edges_.size()) edges_.resize(index_of(state) + 1);
    auto& drawn = edges_[index_of(state)];
    auto ends = drawn.find(c);
    if (ends == drawn.end()) ends = drawn.emplace(c, draw_edges(state, c)).first;
    for (const NfaState end : ends->second) next.push_back(end);
  }
  spend(1 + (states.size() + next.size()) / 4);
  std::ranges::sort(next);
  next.erase(std::unique(next.begin(), next.end()), next.end());
  return next;
}

bool Nfa::any_accepting(const NfaStates& states) const {
  return std::ranges::any_of(states, [&](NfaState state) { return is_accepting(state); });
}

bool Nfa::accepts(WordView word) {
  NfaStates states = {NfaState::start};
  for (const Letter c : word) states = step(states, c);
  return any_accepting(states);
}

bool DaggerNfa::is_accepting(NfaState state) const { return matches(states_[state], U""); }

std::vector<NfaState> DaggerNfa::draw_edges(NfaState from, Letter c) {
  std::vector<NfaState> ends;
  for (const Regexp& rest : dagger(states_[from], c)) ends.push_back(states_.number(rest));
  return ends;
}

}  // namespace arden::reference::regex
