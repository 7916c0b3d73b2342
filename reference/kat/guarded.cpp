#include "reference/kat/guarded.h"

namespace arden::reference::kat {
namespace {

// X ⋄ Y, cut off at a length.
Language fusions(const Language& first, const Language& second, std::size_t max_length) {
  Language result;
  for (const Guarded& x : first) {
    for (const Guarded& y : second) {
      spend();
      if (x.actions.size() + y.actions.size() > max_length) continue;
      if (const std::optional<Guarded> fused = fusion(x, y)) result.insert(*fused);
    }
  }
  return result;
}

}  // namespace

std::optional<Guarded> fusion(const Guarded& x, const Guarded& y) {
  if (x.atoms.back() != y.atoms.front()) return std::nullopt;
  spend(4 * (x.atoms.size() + y.atoms.size()));
  Guarded fused = x;
  fused.atoms.insert(fused.atoms.end(), y.atoms.begin() + 1, y.atoms.end());
  fused.actions.insert(fused.actions.end(), y.actions.begin(), y.actions.end());
  return fused;
}

Language guarded_strings(const Term& term, const Atoms& atoms, std::size_t max_length) {
  const auto gs = [&](const Term& part) { return guarded_strings(part, atoms, max_length); };
  Language result;
  visit(
      term,
      [&](const Action& a) {  // GS(p) = {α p β}
        if (max_length == 0) return;
        spend(8 * atoms.size() * atoms.size());
        for (const Atom& before : atoms) {
          for (const Atom& after : atoms) result.insert({{before, after}, {a.id}});
        }
      },
      [&](const Test& t) {  // GS(b) = {α | α ≤ b}
        for (const Atom& atom : atoms) {
          if (holds(t.condition, atom)) result.insert({{atom}, {}});
        }
      },
      [&](const Sum& s) {  // GS(e + f) = GS(e) ∪ GS(f)
        result = gs(s.left);
        result.merge(gs(s.right));
      },
      [&](const Product& p) {  // GS(e f) = GS(e) ⋄ GS(f)
        result = fusions(gs(p.left), gs(p.right), max_length);
      },
      [&](const Star& s) {  // GS(e*) = the union of GS(e)^n; past n = max_length, no power adds a short string
        const Language body = gs(s.body);
        Language power = gs(one());
        result = power;
        for (std::size_t n = 1; n <= max_length; ++n) {
          power = fusions(power, body, max_length);
          result.insert(power.begin(), power.end());
        }
      });
  return result;
}

}  // namespace arden::reference::kat
