// The subset construction, and module DFA of the Why3 example.
#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "reference/regex/nfa.h"

namespace arden::reference::regex {

enum class DfaState : std::uint32_t { start };

// The subset construction, carried as far as it is walked: each state is a set of the NFA's states.
class SubsetAutomaton {
 public:
  explicit SubsetAutomaton(Nfa& nfa) : nfa_(nfa) { subsets_.number({NfaState::start}); }

  DfaState next(DfaState state, Letter c);
  bool is_accepting(DfaState state) const { return nfa_.any_accepting(subsets_[state]); }
  std::size_t states_found() const { return subsets_.size(); }

 private:
  Nfa& nfa_;
  Numbering<DfaState, NfaStates> subsets_;
  std::map<std::pair<DfaState, Letter>, DfaState> edges_;
};

// Why3's automaton, whose states are 0 to size - 1.
struct Dfa {
  std::size_t size = 0;
  std::vector<bool> is_final_state;
  std::map<std::pair<DfaState, Letter>, DfaState> transition;
};

// The whole subset construction. The result reads words over `alphabet` only.
Dfa determinize(Nfa& nfa, const Alphabet& alphabet);

DfaState exec(const Dfa& a, DfaState q, WordView w);
bool accepts(const Dfa& a, WordView w);

}  // namespace arden::reference::regex
