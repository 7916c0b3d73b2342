// Hoare assumptions Γ, and derivatives modulo them (section 6.1 of the paper).
#pragma once

#include <vector>

#include "reference/kat/atom.h"

namespace arden::reference::kat {

// c ≤ c'
struct Implication {
  Condition premise;
  Condition conclusion;
};

// b p !b' = 0
struct Triple {
  Condition precondition;
  ActionId action;
  Condition postcondition;
};

struct Gamma {
  std::vector<Implication> implications;
  std::vector<Triple> triples;
};

// Whether α is in At^Γ: for every c ≤ c' in Γ, α ≤ c implies α ≤ c'.
bool is_allowed(const Gamma& gamma, const Atom& atom);
// At^Γ
Atoms allowed_atoms(const Gamma& gamma, const Atoms& atoms);

// The product of every b' with (b p !b' = 0) in Γ and α ≤ b.
Term postcondition(const Gamma& gamma, const Atom& atom, ActionId letter);

// Δ^Γ_αp
Terms derivative_modulo(const Gamma& gamma, const Terms& terms, const Atom& atom, ActionId letter);

}  // namespace arden::reference::kat
