#include "reference/checks/circuit.h"

#include <z3++.h>

#include <algorithm>
#include <map>

#include "reference/budget.h"

namespace arden::reference {
namespace {

// In Z3's own steps, for one search: some seconds. Unlike a timeout, it gives the same outcome on every machine.
constexpr unsigned max_z3_steps = 20'000'000;

// Making a context takes milliseconds, and a small search microseconds.
struct PropositionalZ3 {
  z3::context context;
  z3::solver solver{context, z3::solver::simple()};

  PropositionalZ3() {
    z3::params settings(context);
    settings.set("rlimit", max_z3_steps);
    settings.set("ctrl_c", false);
    settings.set("relevancy", 0U);
    solver.set(settings);
  }
};

PropositionalZ3& propositional_z3() {
  thread_local PropositionalZ3 z3;
  return z3;
}

}  // namespace

// False is the negation of the empty conjunction, and a disjunction follows De Morgan.
struct Gate {
  enum class Kind { variable, negation, conjunction };

  Kind kind;
  std::size_t number = 0;
  std::vector<Formula> operands;

  auto operator<=>(const Gate&) const = default;
};

struct Circuit::Gates {
  std::size_t variables;
  std::map<Gate, Formula> known;
  std::vector<const Gate*> gates;     // by Formula, each after its operands
  std::vector<z3::expr> expressions;  // likewise
  std::map<kat::Condition, Formula> translated;

  const Gate& gate_of(Formula formula) const { return *gates[static_cast<std::size_t>(formula)]; }
  const z3::expr& expression_of(Formula formula) const { return expressions[static_cast<std::size_t>(formula)]; }

  z3::expr to_z3(const Gate& gate) const {
    z3::context& context = propositional_z3().context;
    if (gate.kind == Gate::Kind::variable) {
      return context.constant(context.int_symbol(static_cast<int>(gate.number)), context.bool_sort());
    }
    if (gate.kind == Gate::Kind::negation) return !expression_of(gate.operands.front());
    z3::expr_vector operands(context);
    for (const Formula operand : gate.operands) operands.push_back(expression_of(operand));
    return operands.empty() ? context.bool_val(true) : z3::mk_and(operands);
  }

  Formula add(Gate gate) {
    spend(2 + gate.operands.size());
    const auto [entry, is_new] = known.try_emplace(std::move(gate), static_cast<Formula>(gates.size()));
    if (is_new) {
      expressions.push_back(to_z3(entry->first));
      gates.push_back(&entry->first);
    }
    return entry->second;
  }

  bool evaluate(Formula formula, const std::vector<bool>& model) const {
    std::vector<bool> values;
    const auto value_of = [&](Formula operand) -> bool { return values[static_cast<std::size_t>(operand)]; };
    while (values.size() <= static_cast<std::size_t>(formula)) {
      const Gate& gate = *gates[values.size()];
      if (gate.kind == Gate::Kind::variable) {
        values.push_back(model[gate.number]);
      } else {
        values.push_back(std::ranges::all_of(gate.operands, value_of) == (gate.kind == Gate::Kind::conjunction));
      }
    }
    return value_of(formula);
  }

  Search ask(z3::solver& solver, Formula formula) const {
    solver.add(expression_of(formula));
    const z3::check_result result = solver.check();
    if (result == z3::unsat) return {.outcome = Search::Outcome::none};
    if (result == z3::unknown) return {.reason = "Z3 says unknown"};
    const z3::model values = solver.get_model();
    std::vector<bool> model(variables);
    for (std::size_t number = 0; number < variables; ++number) {
      model[number] = values.eval(to_z3({Gate::Kind::variable, number}), true).is_true();
    }
    if (!evaluate(formula, model)) return {.reason = "Z3 returned a model that is wrong"};
    return {.outcome = Search::Outcome::found, .model = std::move(model)};
  }
};

Circuit::Circuit(std::size_t variables) : gates_(std::make_unique<Gates>(Gates{variables})) {}
Circuit::~Circuit() = default;

Formula Circuit::constant(bool value) {
  const Formula truth = gates_->add({Gate::Kind::conjunction});
  return value ? truth : negation(truth);
}

Formula Circuit::variable(std::size_t number) { return gates_->add({Gate::Kind::variable, number}); }

Formula Circuit::negation(Formula operand) {
  const Gate& gate = gates_->gate_of(operand);
  if (gate.kind == Gate::Kind::negation) return gate.operands.front();
  return gates_->add({Gate::Kind::negation, 0, {operand}});
}

Formula Circuit::all_of(std::vector<Formula> operands) {
  const Formula falsity = constant(false);
  if (std::ranges::find(operands, falsity) != operands.end()) return falsity;
  std::erase(operands, negation(falsity));
  std::ranges::sort(operands);
  operands.erase(std::unique(operands.begin(), operands.end()), operands.end());
  if (operands.size() == 1) return operands.front();
  return gates_->add({Gate::Kind::conjunction, 0, std::move(operands)});
}

Formula Circuit::any_of(std::vector<Formula> operands) {
  for (Formula& operand : operands) operand = negation(operand);
  return negation(all_of(std::move(operands)));
}

Formula Circuit::implies(Formula premise, Formula conclusion) { return any_of({negation(premise), conclusion}); }

Formula Circuit::differ(Formula left, Formula right) {
  if (left == right) return constant(false);
  return negation(all_of({implies(left, right), implies(right, left)}));
}

Formula Circuit::formula_of(const kat::Condition& condition) {
  if (const auto found = gates_->translated.find(condition); found != gates_->translated.end()) return found->second;
  // clang-format off
  const Formula formula = kat::visit(condition,
      [&](const kat::Constant& c) { return constant(c.value); },
      [&](const kat::Primitive& t) { return variable(kat::index_of(t.id)); },
      [&](const kat::Not& n) { return negation(formula_of(n.operand)); },
      [&](const kat::And& a) { return all_of({formula_of(a.left), formula_of(a.right)}); },
      [&](const kat::Or& o) { return any_of({formula_of(o.left), formula_of(o.right)}); });
  // clang-format on
  gates_->translated.emplace(condition, formula);
  return formula;
}

Search Circuit::satisfy(Formula formula) {
  if (formula == constant(false)) return {.outcome = Search::Outcome::none};
  spend(500);
  z3::solver& solver = propositional_z3().solver;
  try {
    solver.push();
    Search search = gates_->ask(solver, formula);
    solver.pop();
    return search;
  } catch (const z3::exception&) {
    solver.reset();
    return {.reason = "Z3 gave up with an error"};
  }
}

}  // namespace arden::reference
