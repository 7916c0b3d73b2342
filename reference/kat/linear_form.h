// The linear form (section 3.3 of the paper): the derivatives of a term by every action at once.
//
// The paper's f(e) holds pairs (αp, e') for all atoms. Here it is taken one atom at a time: fα(e) holds the (p, e')
// with (αp, e') in f(e).
#pragma once

#include <set>
#include <utility>

#include "reference/kat/atom.h"

namespace arden::reference::kat {

using LinearForm = std::set<std::pair<ActionId, Term>>;

// fα(e)
LinearForm linear_form(const Term& term, const Atom& atom);
LinearForm linear_form(const Terms& terms, const Atom& atom);

// The first components.
std::set<ActionId> hd(const LinearForm& form);
// The second components, for one head.
Terms der(const LinearForm& form, ActionId letter);

}  // namespace arden::reference::kat
