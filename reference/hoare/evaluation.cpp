#include "reference/hoare/evaluation.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "reference/budget.h"

namespace arden::reference::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

template <class Map>
typename Map::mapped_type entry_of(const Map& map, const typename Map::key_type& key) {
  const auto found = map.find(key);
  return found == map.end() ? typename Map::mapped_type() : found->second;
}

bool is_unsettled(const Value& value) { return std::holds_alternative<Unsettled>(value); }
bool is_truth(const Value& value, bool truth) {
  return std::holds_alternative<bool>(value) && std::get<bool>(value) == truth;
}

bool same_value(const Value& left, const Value& right) {
  if (const auto* truth = std::get_if<bool>(&left)) return *truth == std::get<bool>(right);
  if (const auto* integer = std::get_if<Integer>(&left)) return *integer == std::get<Integer>(right);
  const auto within = [](const Value& one, const Value& other) {
    return std::ranges::all_of(std::get<Array>(one), [&](const auto& cell) {
      return cell.second == entry_of(std::get<Array>(other), cell.first);
    });
  };
  return within(left, right) && within(right, left);
}

void collect_conjuncts(const Expression& e, std::vector<const Expression*>& conjuncts) {
  if (e.op != Operator::conjunction) return conjuncts.push_back(&e);
  for (const Expression& operand : e.operands) collect_conjuncts(operand, conjuncts);
}

struct Evaluator {
  const syntax::Program& program;
  const State& state;
  bool in_statement = false;
  std::map<std::string, Value> locals;

  Value value_of(const Expression& e) const {
    spend();
    switch (e.op) {
      case Operator::number:
        return Integer(e.name);
      case Operator::truth:
        return e.name == "true";
      case Operator::variable:
        if (program.variables.at(e.name) == syntax::Sort::array) return weighed(entry_of(state.arrays, e.name));
        return weighed(entry_of(state.integers, e.name));
      case Operator::local:
        return weighed(locals.at(e.name));
      case Operator::conjunction:
        return connective(e, false, false);
      case Operator::disjunction:
        return connective(e, true, true);
      case Operator::implication:
        return connective(e, false, true);
      case Operator::choice: {
        const Value condition = value_of(e.operands[0]);
        return is_unsettled(condition) ? condition : value_of(e.operands[std::get<bool>(condition) ? 1 : 2]);
      }
      case Operator::for_all:
      case Operator::exists:
        return quantified(e);
      default:
        std::vector<Value> operands;
        for (const Expression& operand : e.operands) operands.push_back(value_of(operand));
        return std::ranges::any_of(operands, is_unsettled) ? Unsettled{} : applied(e, operands);
    }
  }

  static Value weighed(Value value) {
    if (const auto* array = std::get_if<Array>(&value)) spend(array->size());
    if (const auto* integer = std::get_if<Integer>(&value)) {
      const std::size_t words = mpz_size(integer->get_mpz_t());
      spend(words + words * words / 64);  // Multiplying and printing cost more than copying.
    }
    return value;
  }

  // If the left operand is `decisive`, the value is `result` and the right operand is not evaluated.
  Value connective(const Expression& e, bool decisive, bool result) const {
    Value left = value_of(e.operands[0]);
    if (is_truth(left, decisive)) return result;
    if (is_unsettled(left) && in_statement) return left;
    const Value right = value_of(e.operands[1]);
    return is_unsettled(left) && !is_truth(right, result) ? left : right;
  }

  Value applied(const Expression& e, const std::vector<Value>& operands) const {
    const auto n = [&](std::size_t i) -> const Integer& { return std::get<Integer>(operands[i]); };
    // clang-format off
    switch (e.op) {
      case Operator::cell:     return weighed(entry_of(std::get<Array>(operands[0]), n(1)));
      case Operator::negative: return Integer(-n(0));
      case Operator::add:      return Integer(n(0) + n(1));
      case Operator::subtract: return Integer(n(0) - n(1));
      case Operator::multiply: return Integer(n(0) * n(1));
      case Operator::divide:   return n(1) == 0 ? by_zero("/", n(0)) : Integer((n(0) - remainder(n(0), n(1))) / n(1));
      case Operator::modulo:   return n(1) == 0 ? by_zero("%", n(0)) : remainder(n(0), n(1));
      case Operator::equal:    return same_value(operands[0], operands[1]);
      case Operator::unequal:  return !same_value(operands[0], operands[1]);
      case Operator::less:     return n(0) < n(1);
      case Operator::at_most:  return n(0) <= n(1);
      case Operator::greater:  return n(0) > n(1);
      case Operator::at_least: return n(0) >= n(1);
      case Operator::negation: return !std::get<bool>(operands[0]);
      default:                 return called(function_named(program, e.name), operands);
    }
    // clang-format on
  }

  // Euclid's: 0 ≤ r < |d|
  static Integer remainder(const Integer& n, const Integer& d) { return (n % d + abs(d)) % d; }

  Integer by_zero(const std::string& sign, const Integer& n) const {
    if (in_statement) throw ZeroDivisor{};
    return entry_of(entry_of(state.arrays, sign), n);
  }

  Value called(const syntax::Function& function, const std::vector<Value>& arguments) const {
    Evaluator callee{program, state};
    for (std::size_t i = 0; i < arguments.size(); ++i) callee.locals[function.parameters[i].name] = arguments[i];
    return callee.value_of(function.body);
  }

  // forall k. lo <= k & k < hi -> b, and exists k. lo <= k & k < hi & b, are settled by trying each k in the range.
  // Any other is settled only by an instance that decides it. In a statement nothing is, as an instance that is not
  // tried might divide by zero.
  Value quantified(const Expression& e) const {
    const bool decisive = e.op == Operator::exists;
    const auto [least, most] = range_of(e);
    const Integer first = least ? *least : most ? Integer(*most - 16) : Integer(-4);
    const Integer last = most ? *most : Integer(first + 16);
    bool settled = least && most && !in_statement;
    Evaluator inner = *this;
    for (Integer k = first; k <= last; ++k) {
      inner.locals[e.name] = k;
      const Value instance = inner.value_of(e.operands[0]);
      if (is_truth(instance, decisive) && !in_statement) return decisive;
      settled = settled && !is_unsettled(instance);
    }
    return settled ? Value(!decisive) : Unsettled{};
  }

  // Bounds, from the guard, outside which no instance decides the quantifier.
  std::pair<std::optional<Integer>, std::optional<Integer>> range_of(const Expression& quantifier) const {
    Evaluator outside{program, state, false, locals};
    const Expression* body = &quantifier;
    for (; body->op == quantifier.op; body = &body->operands[0]) {
      if (body != &quantifier && body->name == quantifier.name) return {};
      outside.locals[body->name] = Unsettled{};
    }
    std::vector<const Expression*> guard;
    if (quantifier.op == Operator::exists) collect_conjuncts(*body, guard);
    if (quantifier.op == Operator::for_all && body->op == Operator::implication) {
      collect_conjuncts(body->operands[0], guard);
    }
    return {outside.bound_on(quantifier.name, guard, Bound::lower),
            outside.bound_on(quantifier.name, guard, Bound::upper)};
  }

  // A bound on the local k from a conjunct that compares it with something else. The bound may lead through another
  // quantified variable, as in i < j & j < n.
  enum class Bound { lower, upper };
  std::optional<Integer> bound_on(const std::string& k, const std::vector<const Expression*>& guard,
                                  Bound bound) const {
    for (const Expression* conjunct : guard) {
      spend(guard.size());
      const bool ascends = conjunct->op == Operator::less || conjunct->op == Operator::at_most;
      if (!ascends && conjunct->op != Operator::greater && conjunct->op != Operator::at_least) continue;
      const std::size_t side = ascends == (bound == Bound::upper) ? 0 : 1;
      if (conjunct->operands[side].op != Operator::local || conjunct->operands[side].name != k) continue;

      const Expression& other = conjunct->operands[1 - side];
      if (const Value value = value_of(other); !is_unsettled(value)) return std::get<Integer>(value);
      if (other.op != Operator::local) continue;
      std::vector<const Expression*> rest = guard;
      std::erase(rest, conjunct);
      if (auto further = bound_on(other.name, rest, bound)) return further;
    }
    return std::nullopt;
  }
};

}  // namespace

std::optional<bool> holds(const syntax::Program& program, const Expression& assertion, const State& state) {
  const Value value = Evaluator{program, state}.value_of(assertion);
  return is_unsettled(value) ? std::nullopt : std::optional(std::get<bool>(value));
}

Value compute(const syntax::Program& program, const Expression& expression, const State& state) {
  return Evaluator{program, state, true}.value_of(expression);
}

}  // namespace arden::reference::hoare
