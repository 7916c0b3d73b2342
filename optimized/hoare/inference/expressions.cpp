#include "optimized/hoare/inference/expressions.h"

#include <algorithm>
#include <map>
#include <utility>

#include "syntax/hoare/printer.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

bool is_comparison(const Expression& expression) {
  return expression.op >= Operator::equal && expression.op <= Operator::at_least;
}

}  // namespace

Expression number_expression(const mpz_class& value) {
  return value < 0 ? applied(Operator::negative, {number_expression(-value)})
                   : Expression{Operator::number, value.get_str()};
}

Expression variable_expression(const std::string& name) { return {Operator::variable, name}; }
Expression applied(Operator op, Expressions operands) { return {op, "", std::move(operands)}; }

Expression negated(Expression condition) {
  static const std::map<Operator, Operator> opposites = {
      {Operator::equal, Operator::unequal},   {Operator::unequal, Operator::equal},
      {Operator::less, Operator::at_least},   {Operator::at_least, Operator::less},
      {Operator::greater, Operator::at_most}, {Operator::at_most, Operator::greater}};
  if (condition.op == Operator::negation) return std::move(condition.operands[0]);
  if (condition.op == Operator::truth) return {Operator::truth, condition.name == "true" ? "false" : "true"};
  if (!is_comparison(condition)) return applied(Operator::negation, {std::move(condition)});
  condition.op = opposites.at(condition.op);
  return condition;
}

Expression all_of(const Expressions& conditions) {
  if (conditions.empty()) return {Operator::truth, "true"};
  Expression all = conditions.front();
  for (std::size_t i = 1; i < conditions.size(); ++i) {
    Expression longer{Operator::conjunction};
    longer.operands.push_back(std::move(all));
    longer.operands.push_back(conditions[i]);
    all = std::move(longer);
  }
  return all;
}

void add_conjuncts(const Expression& condition, Expressions& conjuncts) {
  if (condition.op == Operator::conjunction) {
    for (const Expression& operand : condition.operands) add_conjuncts(operand, conjuncts);
  } else if (condition != Expression{Operator::truth, "true"}) {
    conjuncts.push_back(condition);
  }
}

void visit_parts(const Expression& expression, const std::function<void(const Expression&)>& visit) {
  visit(expression);
  for (const Expression& operand : expression.operands) visit_parts(operand, visit);
}

std::set<std::string> variables_in(const syntax::Program& program, const Expression& expression) {
  std::set<std::string> names;
  visit_parts(expression, [&](const Expression& part) {
    if (part.op == Operator::variable) names.insert(part.name);
    if (part.op == Operator::call) names.merge(std::set(function_named(program, part.name).reads));
  });
  return names;
}

Expressions without_repeats(Expressions expressions) {
  std::set<std::string> seen;
  std::erase_if(expressions, [&](const Expression& e) { return !seen.insert(to_text(e)).second; });
  return expressions;
}

bool has_local(const Expression& e) { return e.op == Operator::local || std::ranges::any_of(e.operands, has_local); }

bool is_integer(const syntax::Program& program, const Expression& e) {
  if (e.op == Operator::variable) return program.variables.at(e.name) == syntax::Sort::integer;
  if (e.op == Operator::call) return function_named(program, e.name).result == syntax::Sort::integer;
  if (e.op == Operator::choice) return is_integer(program, e.operands[1]);
  return e.op == Operator::number || e.op == Operator::cell || (e.op >= Operator::negative && e.op <= Operator::modulo);
}

bool compares_integers(const syntax::Program& program, const Expression& e) {
  return is_comparison(e) && !has_local(e) && is_integer(program, e.operands[0]);
}

}  // namespace arden::optimized::hoare
