#include "syntax/kat/term.h"

namespace arden::syntax {

Condition constant(bool value) { return Condition::of(Constant{value}); }
Condition test_named(std::string name) { return Condition::of(TestName{std::move(name)}); }
Condition negation_of(Condition operand) { return Condition::of(Not{std::move(operand)}); }
Term test_of(Condition condition) { return Term::of(Test{std::move(condition)}); }
Term action_named(std::string name) { return Term::of(Action{std::move(name)}); }
Term star_of(Term body) { return Term::of(Star{std::move(body)}); }

Condition conjunction_of(std::vector<Condition> operands) {
  if (operands.empty()) return constant(true);
  return operands.size() == 1 ? std::move(operands.front()) : Condition::of(And{std::move(operands)});
}

Condition disjunction_of(std::vector<Condition> operands) {
  if (operands.empty()) return constant(false);
  return operands.size() == 1 ? std::move(operands.front()) : Condition::of(Or{std::move(operands)});
}

Term sum_of(std::vector<Term> terms) {
  if (terms.empty()) return test_of(constant(false));
  return terms.size() == 1 ? std::move(terms.front()) : Term::of(Sum{std::move(terms)});
}

Term product_of(std::vector<Term> terms) {
  if (terms.empty()) return test_of(constant(true));
  return terms.size() == 1 ? std::move(terms.front()) : Term::of(Product{std::move(terms)});
}

void collect_names(const Condition& condition, Names& names) {
  visit(
      condition, [](const Constant&) {}, [&](const TestName& test) { names.tests.insert(test.name); },
      [&](const Not& negation) { collect_names(negation.operand, names); },
      [&](const auto& junction) {
        for (const Condition& operand : junction.operands) collect_names(operand, names);
      });
}

void collect_names(const Term& term, Names& names) {
  visit(
      term, [&](const Test& test) { collect_names(test.condition, names); },
      [&](const Action& action) { names.actions.insert(action.name); },
      [&](const Star& star) { collect_names(star.body, names); },
      [&](const auto& list) {
        for (const Term& each : list.terms) collect_names(each, names);
      });
}

Names names_of(const KatProblem& problem) {
  Names names;
  const auto collect = [&](const Claim& claim) {
    collect_names(claim.left, names);
    collect_names(claim.right, names);
  };
  collect(problem.claim);
  for (const Claim& assumption : problem.assumptions) collect(assumption);
  return names;
}

}  // namespace arden::syntax
