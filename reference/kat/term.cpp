#include "reference/kat/term.h"

namespace arden::reference::kat {
namespace {

template <class Tree>
Tree balanced(std::span<const Tree> operands, Tree (*join)(const Tree&, const Tree&)) {
  if (operands.size() == 1) return operands.front();
  const std::size_t half = operands.size() / 2;
  return join(balanced(operands.first(half), join), balanced(operands.subspan(half), join));
}

bool is_constant(const Term& term, bool value) {
  const Test* as_test = term.as<Test>();
  const Constant* as_constant = as_test ? as_test->condition.as<Constant>() : nullptr;
  return as_constant && as_constant->value == value;
}

std::optional<Condition> joined_conditions(const Term& left, const Term& right,
                                           Condition (*join)(const Condition&, const Condition&)) {
  const std::optional<Condition> first = as_condition(left);
  const std::optional<Condition> second = first ? as_condition(right) : std::nullopt;
  return second ? std::optional(join(*first, *second)) : std::nullopt;
}

}  // namespace

Condition constant(bool value) { return Condition::of(Constant{value}, value ? 1 : 0); }
Condition primitive(TestId id) { return Condition::of(Primitive{id}, index_of(id)); }
Condition negation(const Condition& operand) { return Condition::of(Not{operand}, 0, operand); }
Condition conjunction(const Condition& left, const Condition& right) {
  return Condition::of(And{left, right}, 0, left, right);
}
Condition disjunction(const Condition& left, const Condition& right) {
  return Condition::of(Or{left, right}, 0, left, right);
}

Term zero() { return test(constant(false)); }
Term one() {
  thread_local const Term unit = test(constant(true));
  return unit;
}
Term action(ActionId id) { return Term::of(Action{id}, index_of(id)); }
Term test(const Condition& condition) { return Term::of(Test{condition}, 0, condition); }
Term sum(const Term& left, const Term& right) { return Term::of(Sum{left, right}, 0, left, right); }
Term product(const Term& left, const Term& right) { return Term::of(Product{left, right}, 0, left, right); }
Term star(const Term& body) { return Term::of(Star{body}, 0, body); }

Condition conjunction_of(std::span<const Condition> operands) {
  return operands.empty() ? constant(true) : balanced(operands, conjunction);
}
Condition disjunction_of(std::span<const Condition> operands) {
  return operands.empty() ? constant(false) : balanced(operands, disjunction);
}
Term sum_of(std::span<const Term> terms) { return terms.empty() ? zero() : balanced(terms, sum); }
Term product_of(std::span<const Term> terms) { return terms.empty() ? one() : balanced(terms, product); }

bool is_zero(const Term& term) { return is_constant(term, false); }
bool is_one(const Term& term) { return is_constant(term, true); }

std::optional<Condition> as_condition(const Term& term) {
  using Found = std::optional<Condition>;
  // clang-format off
  return visit(term,
      [&](const Action&) { return Found(); },
      [&](const Test& t) { return Found(t.condition); },
      [&](const Sum& s) { return joined_conditions(s.left, s.right, disjunction); },
      [&](const Product& p) { return joined_conditions(p.left, p.right, conjunction); },
      [&](const Star& s) { return as_condition(s.body) ? Found(constant(true)) : Found(); });  // b* = 1
  // clang-format on
}

Term substitute(const Term& term, std::span<const Term> images) {
  // clang-format off
  return visit(term,
      [&](const Action& a) { return images[index_of(a.id)]; },
      [&](const Test&) { return term; },
      [&](const Sum& s) { return sum(substitute(s.left, images), substitute(s.right, images)); },
      [&](const Product& p) { return product(substitute(p.left, images), substitute(p.right, images)); },
      [&](const Star& s) { return star(substitute(s.body, images)); });
  // clang-format on
}

}  // namespace arden::reference::kat
