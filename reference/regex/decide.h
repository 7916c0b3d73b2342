// The reference's answers about patterns as people write them. All of these may throw OutOfBudget.
//
// A pattern is first written in the papers' grammar, where a class is the sum of its letters in a finite alphabet: the
// input's own characters or, for a comparison or an input with more than 24 different ones, one representative of each
// set that the patterns cannot tell apart. Up to 16 characters go to Figure 1 and to residuals, and the † automaton
// stands in for either if it takes too many steps. Longer inputs go to † alone, run as a set of states. Assertions go
// to KAT's derivatives. A comparison walks both subset automata breadth first, to at most 262,144 states.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>

#include "reference/budget.h"
#include "reference/contradiction.h"
#include "reference/regex/equivalence.h"
#include "reference/regex/nfa.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::regex {

using reference::Contradiction;

struct Membership {
  enum class Method { figure_1_and_residuals, dagger_automaton, kat_derivatives, kat_with_assertions };

  bool holds;
  Method method;
};

// Whether the input, or in a search some part of it, is in the pattern's language. A short input to a pattern
// without assertions is put to two methods, and Contradiction is thrown if they differ.
Membership decide_membership(const syntax::Pattern& pattern, syntax::Scope scope, std::string_view input);

inline bool is_member(const syntax::Pattern& pattern, syntax::Scope scope, std::string_view input) {
  return decide_membership(pattern, scope, input).holds;
}

// The budget, with an allowance for each byte that lets a small automaton read the whole input.
Steps with_allowance(Steps budget, std::size_t input_bytes);

// A shortest word, among all words of characters, that refutes the relation.
std::optional<Difference> compare(const syntax::Pattern& left, Relation relation, const syntax::Pattern& right);

// The † automaton of the expansion. KAT's derivatives stand in for † if the pattern has assertions, or a counted
// repeat of something that accepts ε.
std::unique_ptr<Nfa> automaton_of(const syntax::Pattern& pattern, syntax::Scope scope, const Alphabet& alphabet);

}  // namespace arden::reference::regex
