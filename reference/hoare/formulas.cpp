#include "reference/hoare/formulas.h"

#include <algorithm>
#include <map>

#include "reference/budget.h"

namespace arden::reference::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;
using syntax::Sort;

// Each `if` doubles a weakest precondition.
constexpr std::size_t max_formula_bytes = std::size_t{4} << 20;

std::string sort_name(Sort sort) {
  return sort == Sort::integer ? "Int" : sort == Sort::truth ? "Bool" : "(Array Int Int)";
}

Formula bound(const std::string& quantifier, const std::string& name, const Formula& body) {
  return list(quantifier, {"((local_" + name + " Int))", body});
}

// A function takes the variables that it reads as further arguments.
std::vector<std::pair<std::string, Sort>> inputs_of(const syntax::Program& program, const syntax::Function& function) {
  std::vector<std::pair<std::string, Sort>> inputs;
  inputs.reserve(function.parameters.size() + function.reads.size());
  for (const auto& [name, sort] : function.parameters) inputs.emplace_back("local_" + name, sort);
  for (const std::string& name : function.reads) inputs.emplace_back("variable_" + name, program.variables.at(name));
  return inputs;
}

}  // namespace

bool calls(const Expression& e, const std::string& name) {
  return (e.op == Operator::call && e.name == name) ||
         std::ranges::any_of(e.operands, [&](const Expression& operand) { return calls(operand, name); });
}

Formula list(const std::string& head, const std::vector<Formula>& operands) {
  Formula result = head;
  for (const Formula& operand : operands) result += " " + operand;
  spend(1 + result.size() / 64);
  if (result.size() > max_formula_bytes) throw OutOfBudget("the reference ran out of space");
  return operands.empty() ? result : "(" + result + ")";
}

Formula formula_of(const syntax::Program& program, const Expression& expression) {
  static const std::map<Operator, std::string> heads = {
      {Operator::cell, "select"},    {Operator::negative, "-"},     {Operator::add, "+"},
      {Operator::subtract, "-"},     {Operator::multiply, "*"},     {Operator::divide, "quotient"},
      {Operator::modulo, "residue"}, {Operator::equal, "="},        {Operator::unequal, "distinct"},
      {Operator::less, "<"},         {Operator::at_most, "<="},     {Operator::greater, ">"},
      {Operator::at_least, ">="},    {Operator::negation, "not"},   {Operator::conjunction, "and"},
      {Operator::disjunction, "or"}, {Operator::implication, "=>"}, {Operator::choice, "ite"}};
  std::vector<Formula> operands;
  operands.reserve(expression.operands.size());
  for (const Expression& operand : expression.operands) operands.push_back(formula_of(program, operand));
  switch (expression.op) {
    case Operator::number:
    case Operator::truth:
      return expression.name;
    case Operator::variable:
      return "variable_" + expression.name;
    case Operator::local:
      return "local_" + expression.name;
    case Operator::for_all:
      return bound("forall", expression.name, operands[0]);
    case Operator::exists:
      return bound("exists", expression.name, operands[0]);
    case Operator::call:
      for (const auto& name : function_named(program, expression.name).reads) operands.push_back("variable_" + name);
      return list("function_" + expression.name, operands);
    default:
      return list(heads.at(expression.op), operands);
  }
}

Formula wherever_evaluated(const syntax::Program& program, const Expression& expression, const Demand& demand) {
  std::vector<Formula> parts;
  parts.reserve(expression.operands.size() + 1);
  for (const Expression& operand : expression.operands) parts.push_back(wherever_evaluated(program, operand, demand));
  parts.push_back(demand(expression));
  if (std::ranges::all_of(parts, [](const Formula& part) { return part == "true"; })) return "true";

  const auto first = [&] { return formula_of(program, expression.operands[0]); };
  switch (expression.op) {
    case Operator::conjunction:
    case Operator::implication:
      return list("and", {parts[0], list("=>", {first(), parts[1]})});
    case Operator::disjunction:
      return list("and", {parts[0], list("or", {first(), parts[1]})});
    case Operator::choice:
      return list("and", {parts[0], list("ite", {first(), parts[1], parts[2]})});
    case Operator::for_all:
    case Operator::exists:
      return bound("forall", expression.name, parts[0]);
    default:
      return list("and", parts);
  }
}

std::string declare_variables(const syntax::Program& program) {
  std::string text =
      "(declare-fun quotient_by_zero (Int) Int) (declare-fun residue_by_zero (Int) Int)"
      "(define-fun quotient ((n Int) (d Int)) Int (ite (= d 0) (quotient_by_zero n) (div n d)))"
      "(define-fun residue ((n Int) (d Int)) Int (ite (= d 0) (residue_by_zero n) (mod n d)))";
  for (const auto& [name, sort] : program.variables)
    text += list("declare-const", {"variable_" + name, sort_name(sort)});
  return text;
}

std::string declare_opaque(const syntax::Program& program, const syntax::Function& function) {
  std::string sorts;
  for (const auto& [name, sort] : inputs_of(program, function)) sorts += " " + sort_name(sort);
  std::string text = list("declare-fun", {"function_" + function.name, "(" + sorts + ")", sort_name(function.result)});
  for (const auto& [name, sort] : function.parameters)
    text += list("declare-const", {"local_" + name, sort_name(sort)});
  return text;
}

std::string define(const syntax::Program& program, const syntax::Function& function) {
  std::string inputs;
  for (const auto& [name, sort] : inputs_of(program, function)) inputs += list(name, {sort_name(sort)});
  return list(calls(function.body, function.name) ? "define-fun-rec" : "define-fun",
              {"function_" + function.name, "(" + inputs + ")", sort_name(function.result),
               formula_of(program, function.body)});
}

}  // namespace arden::reference::hoare
