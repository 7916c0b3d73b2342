#include "reference/checks/symbolic_terms.h"

#include <ranges>
#include <utility>

#include "reference/budget.h"

namespace arden::reference {
namespace {

bool is_constant_condition(const kat::Condition& condition, bool value) {
  const auto* constant = condition.as<kat::Constant>();
  return constant && constant->value == value;
}

// b & c, with 0 & c = 0 and 1 & c = c
kat::Condition both_conditions(const kat::Condition& b, const kat::Condition& c) {
  if (is_constant_condition(b, false) || is_constant_condition(c, true)) return b;
  if (is_constant_condition(c, false) || is_constant_condition(b, true)) return c;
  return kat::conjunction(b, c);
}

}  // namespace

SymbolicTerms::Id SymbolicTerms::prepend(const Factor& head, Id tail) {
  spend(4);
  const auto [entry, is_new] = by_tail_[tail].try_emplace(&head, static_cast<Id>(lists_.size()));
  if (is_new) lists_.push_back({&head, tail, both_conditions(accepts(head), accepts(tail))});  // E(e f) = E(e) & E(f)
  return entry->second;
}

SymbolicTerms::Id SymbolicTerms::followed_by(Id first, Id second) {
  if (second == Id::one) return first;
  std::vector<const Factor*> factors;
  for (; first != Id::one; first = at(first).tail) factors.push_back(at(first).head);
  for (const Factor* factor : factors | std::views::reverse) second = prepend(*factor, second);
  return second;
}

SymbolicTerms::Id SymbolicTerms::product(const std::vector<Id>& operands) {
  Id whole = Id::one;
  for (const Id operand : operands | std::views::reverse) whole = followed_by(operand, whole);
  return whole;
}

SymbolicTerms::Id SymbolicTerms::sum(const std::vector<Id>& operands) {
  Factor whole{Factor::Kind::sum};
  for (const Id operand : operands) {
    const List& term = at(operand);
    const bool is_sum = operand != Id::one && term.tail == Id::one && term.head->kind == Factor::Kind::sum;
    const std::set<Id> summands = is_sum ? term.head->operands : std::set{operand};
    spend(2 * summands.size());
    whole.operands.insert(summands.begin(), summands.end());
  }
  return whole.operands.size() == 1 ? *whole.operands.begin() : list(whole, Id::one);
}

SymbolicTerms::Id SymbolicTerms::id_of(const kat::Term& term) {
  // clang-format off
  return kat::visit(term,
      [&](const kat::Action& a) { return action(a.id); },
      [&](const kat::Test& t) { return test(t.condition); },
      [&](const kat::Sum& s) { return sum({id_of(s.left), id_of(s.right)}); },
      [&](const kat::Product& p) { return product({id_of(p.left), id_of(p.right)}); },
      [&](const kat::Star& s) { return star(id_of(s.body)); });
  // clang-format on
}

kat::Condition SymbolicTerms::accepts(const Factor& factor) const {
  if (factor.kind == Factor::Kind::test) return factor.condition;        // E(b) = b
  if (factor.kind == Factor::Kind::action) return kat::constant(false);  // E(p) = 0
  if (factor.kind != Factor::Kind::sum) return kat::constant(true);      // E(e*) = E(u) = 1
  std::vector<kat::Condition> cases;                                     // E(e + f) = E(e) | E(f)
  spend(factor.operands.size());
  for (const Id operand : factor.operands) {
    if (!is_constant_condition(accepts(operand), false)) cases.push_back(accepts(operand));
  }
  return kat::disjunction_of(cases);
}

std::vector<SymbolicTerms::Step> SymbolicTerms::linear_form(const Factor& factor) {
  std::vector<Step> steps;
  switch (factor.kind) {
    case Factor::Kind::test:  // f(b) = {}
      break;
    case Factor::Kind::action:  // f(p) = {(p, 1, 1)}
      steps.push_back({factor.action, kat::constant(true), Id::one});
      break;
    case Factor::Kind::sum:  // f(e + f) = f(e) ∪ f(f)
      for (const Id operand : factor.operands) {
        const std::vector<Step>& further = linear_form(operand);
        spend(further.size());
        steps.insert(steps.end(), further.begin(), further.end());
      }
      break;
    case Factor::Kind::star:  // f(e*) = f(e)·e*
      steps = linear_form(*factor.operands.begin());
      for (Step& step : steps) step.target = followed_by(step.target, prepend(factor, Id::one));
      break;
    case Factor::Kind::anything:  // f(u) = {(p, 1, u) | p is an action}
      for (std::size_t p = 0; p < actions_; ++p) {
        steps.push_back({static_cast<kat::ActionId>(p), kat::constant(true), anything()});
      }
      break;
  }
  return steps;
}

// f(1) = {} and f(e k) = f(e)·k ∪ E(e)·f(k)
const std::vector<SymbolicTerms::Step>& SymbolicTerms::linear_form(Id term) {
  spend();
  if (term == Id::one || linear_forms_.contains(term)) return linear_forms_[term];
  const Factor& head = *at(term).head;
  const Id tail = at(term).tail;
  std::vector<Step> steps = linear_form(head);
  for (Step& step : steps) step.target = followed_by(step.target, tail);
  if (const kat::Condition passes = accepts(head); !is_constant_condition(passes, false)) {
    for (const Step& step : linear_form(tail)) {
      steps.push_back({step.action, both_conditions(passes, step.guard), step.target});
    }
  }
  spend(2 * steps.size());
  return linear_forms_[term] = std::move(steps);
}

}  // namespace arden::reference
