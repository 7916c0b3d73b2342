// E and the linear form for all atoms at once: each gives a condition where the paper's gives a verdict for one atom.
//
// Terms are numbered, and equal up to the associativity of products and to sums being sets. A term is a list of
// factors, with 1 as the empty list. Every member may throw OutOfBudget.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

#include "reference/kat/term.h"

namespace arden::reference {

class SymbolicTerms {
 public:
  enum class Id : std::uint32_t { one = 0 };

  // `target` is in Δαp for this action p and each atom α ≤ guard.
  struct Step {
    kat::ActionId action;
    kat::Condition guard;
    Id target;
  };

  explicit SymbolicTerms(std::size_t actions) : actions_(actions), lists_(1) {}

  Id test(const kat::Condition& condition) { return list({Factor::Kind::test, condition}, Id::one); }
  Id action(kat::ActionId letter) { return list({.kind = Factor::Kind::action, .action = letter}, Id::one); }
  Id star(Id body) { return list({.kind = Factor::Kind::star, .operands = {body}}, Id::one); }
  Id anything() { return list({Factor::Kind::anything}, Id::one); }  // u: every guarded string
  Id sum(const std::vector<Id>& operands);
  Id product(const std::vector<Id>& operands);
  Id id_of(const kat::Term& term);

  // Every id so far is below this.
  std::size_t size() const { return lists_.size(); }

  const kat::Condition& accepts(Id term) const { return at(term).accepts; }  // E
  const std::vector<Step>& linear_form(Id term);                             // f

 private:
  struct Factor {
    enum class Kind { test, action, sum, star, anything };
    Kind kind = Kind::test;
    kat::Condition condition = kat::constant(true);
    kat::ActionId action{};
    std::set<Id> operands;
    std::strong_ordering operator<=>(const Factor&) const = default;
  };

  struct List {
    const Factor* head = nullptr;
    Id tail = Id::one;
    kat::Condition accepts = kat::constant(true);
  };

  const List& at(Id term) const { return lists_[static_cast<std::size_t>(term)]; }
  Id list(const Factor& head, Id tail) { return prepend(*factors_.insert(head).first, tail); }
  Id prepend(const Factor& head, Id tail);
  Id followed_by(Id first, Id second);
  kat::Condition accepts(const Factor& factor) const;
  std::vector<Step> linear_form(const Factor& factor);

  std::size_t actions_;
  std::set<Factor> factors_;
  std::vector<List> lists_;
  std::map<Id, std::map<const Factor*, Id>> by_tail_;
  std::map<Id, std::vector<Step>> linear_forms_;
};

}  // namespace arden::reference
