// Assertions, by way of KAT: an assertion is a test, a letter is an action, and a word is the guarded string whose
// atoms say which assertions hold between its letters.
#pragma once

#include <memory>

#include "reference/kat/term.h"
#include "reference/regex/nfa.h"

namespace arden::reference::regex {

// All three take an expansion, whose markers they turn into tests.

// Marker n is test n.
kat::Term guarded_term(const Regexp& r);

// KAT membership of the word's guarded string.
bool is_guarded_member(const Regexp& r, WordView word);

// The same derivatives as an automaton over letters. A state is a term and what kind of letter came last, so only
// the atoms that some word really has are ever met.
std::unique_ptr<Nfa> guarded_nfa(const Regexp& r);

}  // namespace arden::reference::regex
