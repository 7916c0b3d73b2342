#include "reference/kat/equiv.h"

#include <algorithm>
#include <functional>
#include <queue>

#include "reference/kat/derivative.h"
#include "reference/kat/linear_form.h"

namespace arden::reference::kat {
namespace {

// How the search first came to a pair. The first pair has no origin.
struct Origin {
  const Pair* parent;
  Head head;
};
using Origins = std::map<Pair, std::optional<Origin>>;

Guarded path_to(const Pair& pair, const Atom& last, const Origins& origins) {
  Guarded path{{last}, {}};
  for (auto origin = origins.at(pair); origin; origin = origins.at(*origin->parent)) {
    path.atoms.push_back(origin->head.atom);
    path.actions.push_back(origin->head.action);
  }
  std::ranges::reverse(path.atoms);
  std::ranges::reverse(path.actions);
  return path;
}

// equiv({}, H)             = true
// equiv({(E1, E2)} ∪ S, H) = false               if Eα(E1) ≠ Eα(E2) for some α
//                          = equiv(S ∪ S', H')   otherwise, with H' = H ∪ {(E1, E2)}, S' = derivatives(E1, E2) \ H'
//
// The tail call is a loop, and `seen` is S ∪ H.
TermComparison bisimulate(const Term& left, const Term& right, const Atoms& atoms,
                          const std::function<Successors(const Pair&)>& derivatives_of) {
  Origins seen{{Pair{{left}, {right}}, std::nullopt}};
  std::queue<const Pair*> pending;  // S
  pending.push(&seen.begin()->first);
  TermComparison verdict;
  for (; !pending.empty(); pending.pop()) {
    const Pair& pair = *pending.front();
    for (const Atom& atom : atoms) {
      spend();
      const bool in_left = accepts_atom(pair.first, atom);
      if (in_left == accepts_atom(pair.second, atom)) continue;
      verdict.witness = Witness{path_to(pair, atom, seen), in_left ? Side::left : Side::right};
      return verdict;
    }
    ++verdict.pairs;
    for (const auto& [next, head] : derivatives_of(pair)) {
      spend(8 + 2 * (next.first.size() + next.second.size()));
      const auto [entry, is_new] = seen.try_emplace(next, Origin{&pair, head});
      if (is_new) pending.push(&entry->first);
    }
  }
  return verdict;
}

std::set<ActionId> heads_of(const LinearForm& first, const LinearForm& second) {
  std::set<ActionId> heads = hd(first);
  heads.merge(hd(second));
  return heads;
}

}  // namespace

Successors derivatives(const Pair& pair, const Atoms& atoms) {
  Successors result;
  for (const Atom& atom : atoms) {
    const LinearForm first = linear_form(pair.first, atom);
    const LinearForm second = linear_form(pair.second, atom);
    for (const ActionId letter : heads_of(first, second)) {
      result.try_emplace({der(first, letter), der(second, letter)}, Head{atom, letter});
    }
  }
  return result;
}

Successors derivatives_modulo(const Gamma& gamma, const Pair& pair, const Atoms& atoms) {
  Successors result;
  for (const Atom& atom : atoms) {
    for (const ActionId letter : heads_of(linear_form(pair.first, atom), linear_form(pair.second, atom))) {
      Pair next{derivative_modulo(gamma, pair.first, atom, letter),
                derivative_modulo(gamma, pair.second, atom, letter)};
      result.try_emplace(std::move(next), Head{atom, letter});
    }
  }
  return result;
}

TermComparison equiv(const Term& left, const Term& right, const Atoms& atoms) {
  return bisimulate(left, right, atoms, [&](const Pair& pair) { return derivatives(pair, atoms); });
}

// equiv with Δ^Γ, comparing Eα on At^Γ only.
TermComparison equiv_a(const Gamma& gamma, const Term& left, const Term& right, const Atoms& atoms) {
  const Atoms allowed = allowed_atoms(gamma, atoms);
  return bisimulate(left, right, allowed, [&](const Pair& pair) { return derivatives_modulo(gamma, pair, allowed); });
}

}  // namespace arden::reference::kat
