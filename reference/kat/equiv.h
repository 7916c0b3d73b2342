// The paper's decision procedures over explicit atoms: equiv (section 3.3) and equivA (section 6.2).
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>

#include "arden/witness.h"
#include "reference/kat/gamma.h"
#include "reference/kat/guarded.h"

namespace arden::reference::kat {

// (E1, E2)
using Pair = std::pair<Terms, Terms>;

// αp
struct Head {
  Atom atom;
  ActionId action;
};

// A set of pairs, each with one head that leads to it, from which a witness is put together.
using Successors = std::map<Pair, Head>;

// {(der_αp(E1), der_αp(E2)) | αp in hd(E1) ∪ hd(E2)}
Successors derivatives(const Pair& pair, const Atoms& atoms);
// The same with Δ^Γ.
Successors derivatives_modulo(const Gamma& gamma, const Pair& pair, const Atoms& atoms);

// A shortest guarded string that one side accepts and the other does not.
struct Witness {
  Guarded guarded;
  Side accepted_by;
};

// Two terms are equal unless a witness tells them apart.
struct TermComparison {
  std::optional<Witness> witness;
  std::size_t pairs = 0;  // the size of H at the end

  bool equal() const { return !witness; }
};

// `atoms` is At, for the tests of both terms and of Γ.
TermComparison equiv(const Term& left, const Term& right, const Atoms& atoms);
TermComparison equiv_a(const Gamma& gamma, const Term& left, const Term& right, const Atoms& atoms);

}  // namespace arden::reference::kat
