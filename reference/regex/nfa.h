// Nondeterministic automata, built as far as they are walked, and the one that Yi builds from † in section 4 of
// "'Proof-Directed Debugging' Revisited for a First-Order Version".
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "reference/regex/numbering.h"
#include "reference/regex/regexp.h"

namespace arden::reference::regex {

enum class NfaState : std::uint32_t { start };

// Ascending, with no state twice.
using NfaStates = std::vector<NfaState>;

class Nfa {
 public:
  virtual ~Nfa() = default;

  // The ends of the edges labelled c that leave any of `states`.
  NfaStates step(const NfaStates& states, Letter c);
  bool any_accepting(const NfaStates& states) const;

  // Carries the set of states along the word: linear in its length.
  bool accepts(WordView word);

 private:
  virtual bool is_accepting(NfaState state) const = 0;
  virtual std::vector<NfaState> draw_edges(NfaState from, Letter c) = 0;

  std::vector<std::map<Letter, std::vector<NfaState>>> edges_;
};

// States are expressions. The start is r, a state accepts if its language has ε, and an edge labelled c goes from
// r to each r' in r†c.
class DaggerNfa final : public Nfa {
 public:
  explicit DaggerNfa(const Regexp& r) { states_.number(r); }

  const Regexp& expression_of(NfaState state) const { return states_[state]; }

 private:
  bool is_accepting(NfaState state) const override;
  std::vector<NfaState> draw_edges(NfaState from, Letter c) override;

  Numbering<NfaState, Regexp> states_;
};

}  // namespace arden::reference::regex
