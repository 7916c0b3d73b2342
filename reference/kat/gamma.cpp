#include "reference/kat/gamma.h"

#include <algorithm>
#include <iterator>

#include "reference/kat/derivative.h"

namespace arden::reference::kat {

bool is_allowed(const Gamma& gamma, const Atom& atom) {
  return std::ranges::all_of(gamma.implications, [&](const Implication& implication) {
    return !holds(implication.premise, atom) || holds(implication.conclusion, atom);
  });
}

Atoms allowed_atoms(const Gamma& gamma, const Atoms& atoms) {
  Atoms allowed;
  std::ranges::copy_if(atoms, std::back_inserter(allowed), [&](const Atom& atom) { return is_allowed(gamma, atom); });
  return allowed;
}

Term postcondition(const Gamma& gamma, const Atom& atom, ActionId letter) {
  spend(gamma.triples.size() / 8);
  std::vector<Condition> promised;
  for (const Triple& triple : gamma.triples) {
    if (triple.action == letter && holds(triple.precondition, atom)) promised.push_back(triple.postcondition);
  }
  return test(conjunction_of(promised));
}

Terms derivative_modulo(const Gamma& gamma, const Terms& terms, const Atom& atom, ActionId letter) {
  if (!is_allowed(gamma, atom)) return {};                                     // Δ^Γ_αp(e) = {} if α is not in At^Γ
  return derivative(terms, atom, letter, postcondition(gamma, atom, letter));  // Δ^Γ_αp(p) = {the product}
}

}  // namespace arden::reference::kat
