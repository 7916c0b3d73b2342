#include "optimized/hoare/evaluator.h"

#include <fmt/core.h>

#include "optimized/hoare/smt.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

constexpr std::size_t max_evaluation_depth = 2'000;
constexpr std::size_t steps_to_read_the_model = 50;
// The values tried for a quantified variable, which cover the small models that the verifier asks for.
constexpr int first_instance = -10;
constexpr int last_instance = 10;

}  // namespace

std::optional<bool> Evaluator::assertion(const Expression& expression) {
  const Value value = evaluate(expression, {});
  return value.index() == 0 ? std::nullopt : std::optional(std::get<bool>(value));
}

bool Evaluator::condition(const Expression& expression) {
  return std::get<bool>(evaluate(expression, {.in_statement = true}));
}

mpz_class Evaluator::integer(const Expression& expression) {
  return std::get<mpz_class>(evaluate(expression, {.in_statement = true}));
}

void Evaluator::assign(const syntax::Statement& assignment) {
  const Scope scope{.in_statement = true};
  const Expression& target = assignment.target;
  Value value = evaluate(assignment.value, scope);
  if (target.op == Operator::variable) {
    assigned_[target.name] = std::move(value);
    return;
  }
  const Array array = std::get<Array>(variable(target.operands[0].name));
  charge(array.written->size() / 8);
  auto cells = std::make_shared<std::map<mpz_class, mpz_class>>(*array.written);
  (*cells)[std::get<mpz_class>(evaluate(target.operands[1], scope))] = std::get<mpz_class>(value);
  assigned_[target.operands[0].name] = Array{array.base, std::move(cells)};
}

mpz_class Evaluator::initial(const std::string& variable, const std::optional<mpz_class>& index) {
  if (const auto known = read_.find({variable, index}); known != read_.end()) return known->second;
  charge(steps_to_read_the_model);
  const std::optional<mpz_class> value = source_(variable, index);
  if (!value) throw Unreadable{};
  return read_[{variable, index}] = *value;
}

std::vector<Binding> Evaluator::values_read() const {
  std::vector<Binding> values;
  values.reserve(read_.size());
  for (const auto& [place, value] : read_) {
    values.push_back({place.first, place.second ? place.second->get_str() : "", value.get_str()});
  }
  return values;
}

void Evaluator::charge(std::size_t steps) {
  if (steps > steps_left_ || depth_ > max_evaluation_depth) throw Unreadable{};
  steps_left_ -= steps;
}

Evaluator::Value Evaluator::evaluate(const Expression& e, const Scope& scope) {
  ++depth_;
  charge(1);
  Value value = dispatch(e, scope);
  --depth_;
  if (value.index() == 0 && scope.in_statement) throw QuantifierInStatement{};
  return value;
}

Evaluator::Value Evaluator::dispatch(const Expression& e, const Scope& scope) {
  // clang-format off
  switch (e.op) {
    case Operator::number:      return mpz_class(e.name);
    case Operator::truth:       return e.name == "true";
    case Operator::variable:    return variable(e.name);
    case Operator::local:       return scope.locals.at(e.name);
    case Operator::call:        return call(e, scope);
    case Operator::for_all:
    case Operator::exists:      return quantifier(e, scope);
    case Operator::conjunction:
    case Operator::disjunction:
    case Operator::implication: return connective(e, scope);
    default:                    break;
  }
  // clang-format on
  Value first = evaluate(e.operands[0], scope);
  if (first.index() == 0) return first;
  if (e.op == Operator::negation) return !std::get<bool>(first);
  if (e.op == Operator::negative) return mpz_class(-std::get<mpz_class>(first));
  if (e.op == Operator::choice) return evaluate(e.operands[std::get<bool>(first) ? 1 : 2], scope);

  Value second = evaluate(e.operands[1], scope);
  if (second.index() == 0) return second;
  if (e.op == Operator::cell) return cell(std::get<Array>(first), std::get<mpz_class>(second));
  if (e.op == Operator::equal || e.op == Operator::unequal) {
    Value equal = equality(first, second);
    return e.op == Operator::equal || equal.index() == 0 ? equal : Value(!std::get<bool>(equal));
  }
  return arithmetic(e, std::get<mpz_class>(first), std::get<mpz_class>(second), scope);
}

Evaluator::Value Evaluator::variable(const std::string& name) {
  if (const auto found = assigned_.find(name); found != assigned_.end()) return found->second;
  if (program_.variables.at(name) == syntax::Sort::integer) return initial(name);
  return Array{name, std::make_shared<std::map<mpz_class, mpz_class>>()};
}

Evaluator::Value Evaluator::connective(const Expression& e, const Scope& scope) {
  const bool shortcut = e.op != Operator::conjunction;
  Value left = evaluate(e.operands[0], scope);
  if (left.index() != 0 && std::get<bool>(left) == (e.op == Operator::disjunction)) return shortcut;
  Value right = evaluate(e.operands[1], scope);
  const bool right_decides = right.index() != 0 && std::get<bool>(right) == shortcut;
  return left.index() != 0 || right_decides ? right : left;
}

// In a statement every instance matters, since any may divide by zero.
Evaluator::Value Evaluator::quantifier(const Expression& e, Scope scope) {
  const bool witness = e.op == Operator::exists;
  for (int instance = first_instance; instance <= last_instance; ++instance) {
    scope.locals[e.name] = mpz_class(instance);
    const Value body = evaluate(e.operands[0], scope);
    if (!scope.in_statement && body.index() != 0 && std::get<bool>(body) == witness) return witness;
  }
  return {};
}

Evaluator::Value Evaluator::call(const Expression& e, const Scope& scope) {
  const syntax::Function& function = function_named(program_, e.name);
  Scope inner;
  for (std::size_t i = 0; i < e.operands.size(); ++i) {
    inner.locals[function.parameters[i].name] = evaluate(e.operands[i], scope);
  }
  return evaluate(function.body, inner);
}

// Two arrays are equal if all their cells are, which is a quantifier.
Evaluator::Value Evaluator::equality(const Value& left, const Value& right) {
  if (const auto* truth = std::get_if<bool>(&left)) return *truth == std::get<bool>(right);
  if (const auto* number = std::get_if<mpz_class>(&left)) return *number == std::get<mpz_class>(right);
  for (int index = first_instance; index <= last_instance; ++index) {
    if (cell(std::get<Array>(left), index) != cell(std::get<Array>(right), index)) return false;
  }
  return {};
}

Evaluator::Value Evaluator::arithmetic(const Expression& e, const mpz_class& left, const mpz_class& right,
                                       const Scope& scope) {
  charge(mpz_size(left.get_mpz_t()) + mpz_size(right.get_mpz_t()));
  // clang-format off
  switch (e.op) {
    case Operator::add:      return mpz_class(left + right);
    case Operator::subtract: return mpz_class(left - right);
    case Operator::multiply: return mpz_class(left * right);
    case Operator::less:     return left < right;
    case Operator::at_most:  return left <= right;
    case Operator::greater:  return left > right;
    case Operator::at_least: return left >= right;
    default:                 break;
  }
  // clang-format on
  if (right == 0 && scope.in_statement) throw DividedByZero{{}, e.operands[1].span};
  if (right == 0) return initial(e.op == Operator::divide ? "/" : "%", left);
  mpz_class remainder;
  mpz_mod(remainder.get_mpz_t(), left.get_mpz_t(), right.get_mpz_t());  // never negative
  return e.op == Operator::modulo ? remainder : mpz_class((left - remainder) / right);
}

mpz_class Evaluator::cell(const Array& array, const mpz_class& index) {
  const auto written = array.written->find(index);
  return written == array.written->end() ? initial(array.base, index) : written->second;
}

Evaluator::Source values_in_model(const syntax::Program& program, Prover& prover) {
  return [&](const std::string& variable, const std::optional<mpz_class>& index) {
    const std::string term = term_of_variable(variable);
    if (!index) return prover.value_of(term);
    const std::string head = program.variables.contains(variable) ? "select " + term : "zero" + variable;
    return prover.value_of(fmt::format("({} {})", head, smt_number(*index)));
  };
}

}  // namespace arden::optimized::hoare
