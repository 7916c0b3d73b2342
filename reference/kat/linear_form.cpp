#include "reference/kat/linear_form.h"

#include "reference/kat/derivative.h"

namespace arden::reference::kat {
namespace {

LinearForm concatenate_form(const LinearForm& form, const Term& suffix) {
  spend(form.size());
  if (is_zero(suffix)) return {};   // F·0 = {}
  if (is_one(suffix)) return form;  // F·1 = F
  LinearForm result;                // F·e = {(p, s e) | (p, s) in F}
  for (const auto& [letter, term] : form) result.emplace(letter, followed_by(term, suffix));
  return result;
}

}  // namespace

LinearForm linear_form(const Term& term, const Atom& atom) {
  return visit(
      term,
      [&](const Action& a) {  // fα(p) = {(p, 1)}
        return LinearForm{{a.id, one()}};
      },
      [&](const Test&) {  // fα(b) = {}
        return LinearForm{};
      },
      [&](const Sum& s) {  // fα(e + f) = fα(e) ∪ fα(f)
        LinearForm result = linear_form(s.left, atom);
        add_all(result, linear_form(s.right, atom));
        return result;
      },
      [&](const Product& p) {  // fα(e f) = fα(e)·f ∪ (fα(f) if Eα(e), else {})
        LinearForm result = concatenate_form(linear_form(p.left, atom), p.right);
        if (accepts_atom(p.left, atom)) add_all(result, linear_form(p.right, atom));
        return result;
      },
      [&](const Star& s) {  // fα(e*) = fα(e)·e*
        return concatenate_form(linear_form(s.body, atom), term);
      });
}

LinearForm linear_form(const Terms& terms, const Atom& atom) {
  LinearForm result;
  for (const Term& term : terms) add_all(result, linear_form(term, atom));
  return result;
}

std::set<ActionId> hd(const LinearForm& form) {
  std::set<ActionId> heads;
  for (const auto& [letter, term] : form) heads.insert(letter);
  return heads;
}

Terms der(const LinearForm& form, ActionId letter) {
  spend(1 + form.size() / 4);
  Terms terms;
  for (const auto& [head, term] : form) {
    if (head == letter) terms.insert(term);
  }
  return terms;
}

}  // namespace arden::reference::kat
