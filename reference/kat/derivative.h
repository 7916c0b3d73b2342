// Partial derivatives (section 3.2 of the paper), and membership by them.
#pragma once

#include "reference/kat/atom.h"
#include "reference/kat/guarded.h"

namespace arden::reference::kat {

// A union, paid for by the member.
template <class Set>
void add_all(Set& set, Set members) {
  spend(members.size());
  set.merge(members);
}

// Eα(e): whether e accepts the guarded string that is the atom alone.
bool accepts_atom(const Term& term, const Atom& atom);
bool accepts_atom(const Terms& terms, const Atom& atom);

// s e, with products as lists and 1 as the empty list, as in the paper's implementation (section 4).
Term followed_by(const Term& first, const Term& second);
// S·e
Terms concatenate(const Terms& terms, const Term& suffix);

// Δαp(e), with Δαp(p) = {remainder}. That is 1 in Δ, and the one case that Δ^Γ changes.
Terms derivative(const Term& term, const Atom& atom, ActionId letter, const Term& remainder = one());
Terms derivative(const Terms& terms, const Atom& atom, ActionId letter, const Term& remainder = one());

// Whether x is in GS(e).
bool is_member(const Guarded& guarded, const Term& term);

}  // namespace arden::reference::kat
