#include "reference/kat/derivative.h"

#include <algorithm>

namespace arden::reference::kat {

bool accepts_atom(const Term& term, const Atom& atom) {
  const auto accepts = [&](const Term& part) { return accepts_atom(part, atom); };
  // clang-format off
  return visit(term,
      [&](const Action&) { return false; },                                   // Eα(p) = 0
      [&](const Test& t) { return holds(t.condition, atom); },                // Eα(b) = α ≤ b
      [&](const Sum& s) { return accepts(s.left) || accepts(s.right); },      // Eα(e + f) = Eα(e) or Eα(f)
      [&](const Product& p) { return accepts(p.left) && accepts(p.right); },  // Eα(e f) = Eα(e) and Eα(f)
      [&](const Star&) { return true; });                                     // Eα(e*) = 1
  // clang-format on
}

bool accepts_atom(const Terms& terms, const Atom& atom) {
  return std::ranges::any_of(terms, [&](const Term& term) { return accepts_atom(term, atom); });
}

Term followed_by(const Term& first, const Term& second) {
  spend();
  if (is_one(first)) return second;  // 1 e = e
  if (const Product* p = first.as<Product>()) {
    return product(p->left, followed_by(p->right, second));  // (s t) e = s (t e)
  }
  return product(first, second);
}

Terms concatenate(const Terms& terms, const Term& suffix) {
  spend(terms.size());
  if (is_zero(suffix)) return {};    // S·0 = {}
  if (is_one(suffix)) return terms;  // S·1 = S
  Terms result;                      // S·e = {s e | s in S}
  for (const Term& term : terms) result.insert(followed_by(term, suffix));
  return result;
}

Terms derivative(const Term& term, const Atom& atom, ActionId letter, const Term& remainder) {
  const auto delta = [&](const Term& part) { return derivative(part, atom, letter, remainder); };
  return visit(
      term,
      [&](const Action& a) {  // Δαp(q) = {1} if q = p, else {}
        return a.id == letter ? Terms{remainder} : Terms{};
      },
      [&](const Test&) {  // Δαp(b) = {}
        return Terms{};
      },
      [&](const Sum& s) {  // Δαp(e + f) = Δαp(e) ∪ Δαp(f)
        Terms result = delta(s.left);
        add_all(result, delta(s.right));
        return result;
      },
      [&](const Product& p) {  // Δαp(e f) = Δαp(e)·f ∪ (Δαp(f) if Eα(e), else {})
        Terms result = concatenate(delta(p.left), p.right);
        if (accepts_atom(p.left, atom)) add_all(result, delta(p.right));
        return result;
      },
      [&](const Star& s) {  // Δαp(e*) = Δαp(e)·e*
        return concatenate(delta(s.body), term);
      });
}

Terms derivative(const Terms& terms, const Atom& atom, ActionId letter, const Term& remainder) {
  Terms result;
  for (const Term& term : terms) add_all(result, derivative(term, atom, letter, remainder));
  return result;
}

// α p x is in GS(S) when x is in GS(Δαp(S)), and α is when Eα(S).
bool is_member(const Guarded& guarded, const Term& term) {
  Terms terms{term};
  for (std::size_t i = 0; i < guarded.actions.size(); ++i) {
    terms = derivative(terms, guarded.atoms[i], guarded.actions[i]);
  }
  return accepts_atom(terms, guarded.atoms.back());
}

}  // namespace arden::reference::kat
