#include "optimized/hoare/smt.h"

#include <fmt/core.h>

#include <algorithm>

#include "optimized/hoare/limits.h"
#include "syntax/hoare/operators.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

constexpr std::size_t max_formula_bytes = std::size_t{16} << 20;

bool divides_by_unknown(const Expression& e) {
  return (e.op == Operator::divide || e.op == Operator::modulo) &&
         (e.operands[1].op != Operator::number || e.operands[1].name == "0");
}

std::string head_of(const Expression& e) {
  // clang-format off
  switch (e.op) {
    case Operator::call:        return "f." + e.name;
    case Operator::for_all:     return "forall ((l." + e.name + " Int))";
    case Operator::exists:      return "exists ((l." + e.name + " Int))";
    case Operator::cell:        return "select";
    case Operator::choice:      return "ite";
    case Operator::negative:    return "-";
    case Operator::divide:      return divides_by_unknown(e) ? "total/" : "div";
    case Operator::modulo:      return divides_by_unknown(e) ? "total%" : "mod";
    case Operator::unequal:     return "distinct";
    case Operator::negation:    return "not";
    case Operator::conjunction: return "and";
    case Operator::disjunction: return "or";
    case Operator::implication: return "=>";
    default: return std::string(std::ranges::find(syntax::infix_operators, e.op, &syntax::Infix::op)->spelling);
  }
  // clang-format on
}

// Each input of a function, in a format where {0} is its name and {1} its sort. The variables that the function
// reads follow its parameters.
std::string inputs_as(std::string_view format, const syntax::Program& program, const syntax::Function& function) {
  std::string text;
  for (const auto& [name, sort] : function.parameters) {
    text += fmt::format(fmt::runtime(format), "l." + name, smt_sort(sort));
  }
  for (const std::string& name : function.reads) {
    text += fmt::format(fmt::runtime(format), term_of_variable(name), smt_sort(program.variables.at(name)));
  }
  return text;
}

std::string signature_of(const syntax::Program& program, const syntax::Function& function) {
  return fmt::format("({}) {}", inputs_as("({0} {1})", program, function), smt_sort(function.result));
}

}  // namespace

std::string term_of_variable(const std::string& name, const Store& store) {
  const auto assigned = store.find(name);
  return assigned == store.end() ? "v." + name : assigned->second;
}

std::string_view smt_sort(syntax::Sort sort) {
  if (sort == syntax::Sort::array) return "(Array Int Int)";
  return sort == syntax::Sort::integer ? "Int" : "Bool";
}

std::string smt_number(const mpz_class& number) {
  return number < 0 ? "(- " + mpz_class(-number).get_str() + ")" : number.get_str();
}

std::string conjoin(const std::string& left, const std::string& right) {
  if (left.size() + right.size() > max_formula_bytes) give_up("an obligation is too large");
  return left.empty() || right.empty() ? left + right : "(and " + left + " " + right + ")";
}

std::string Translator::term(const Expression& expression) const {
  std::string text;
  write(expression, text);
  return text;
}

void Translator::write(const Expression& expression, std::string& text) const {
  if (expression.op == Operator::variable) {
    text += term_of_variable(expression.name, store_);
    return;
  }
  std::string reads;
  if (expression.op == Operator::call) {
    for (const std::string& name : function_named(program_, expression.name).reads) {
      reads += " " + term_of_variable(name, store_);
    }
  }
  if (expression.operands.empty() && reads.empty()) {
    text += expression.op == Operator::local ? "l." : expression.op == Operator::call ? "f." : "";
    text += expression.name;
    return;
  }
  text += "(" + head_of(expression);
  for (const Expression& operand : expression.operands) write(operand, text += " ");
  text += reads + ")";
}

std::string Translator::needs(const Expression& expression, const Need& need) const {
  const Operator op = expression.op;
  std::string all = need(expression);
  for (std::size_t i = 0; i < expression.operands.size(); ++i) {
    std::string part = needs(expression.operands[i], need);
    if (part.empty()) continue;
    const bool only_if_false = (op == Operator::disjunction && i == 1) || (op == Operator::choice && i == 2);
    const bool only_if_true =
        i == 1 && (op == Operator::conjunction || op == Operator::implication || op == Operator::choice);
    if (only_if_false || only_if_true) {
      part = fmt::format("({} {} {})", only_if_true ? "=>" : "or", term(expression.operands[0]), part);
    } else if (op == Operator::for_all || op == Operator::exists) {
      part = fmt::format("(forall ((l.{} Int)) {})", expression.name, part);
    }
    all = conjoin(all, part);
  }
  return all;
}

std::string Translator::nonzero_divisors(const Expression& expression) const {
  return needs(expression, [&](const Expression& part) {
    return divides_by_unknown(part) ? "(distinct " + term(part.operands[1]) + " 0)" : "";
  });
}

std::string declare_variables(const syntax::Program& program) {
  std::string text =
      "(declare-fun zero/ (Int) Int)(define-fun total/ ((n Int) (d Int)) Int (ite (= d 0) (zero/ n) (div n d)))\n"
      "(declare-fun zero% (Int) Int)(define-fun total% ((n Int) (d Int)) Int (ite (= d 0) (zero% n) (mod n d)))\n";
  for (const auto& [name, sort] : program.variables) {
    text += fmt::format("(declare-const {} {})\n", term_of_variable(name), smt_sort(sort));
  }
  return text;
}

std::string define_function(const syntax::Program& program, const syntax::Function& function) {
  return fmt::format("(define-fun f.{} {} {})\n", function.name, signature_of(program, function),
                     Translator(program, {}).term(function.body));
}

std::string define_recursive_function(const syntax::Program& program, const syntax::Function& function,
                                      std::size_t number) {
  const std::string own = fmt::format("r{}.{}", number, function.name);
  const std::string body = Translator(program, {}).term(function.body);
  std::string renamed;
  for (std::size_t start = 0, end = 0; start < body.size(); start = end + 1) {
    end = std::min(body.find_first_of("() ", start), body.size());
    const std::string word = body.substr(start, end - start);
    renamed += (word == "f." + function.name ? own : word) + body.substr(end, 1);
  }
  const std::string arguments = inputs_as(" {0}", program, function);
  return fmt::format("(define-fun-rec {0} {1} {2})(define-fun f.{3} {1} {4})\n", own, signature_of(program, function),
                     renamed, function.name, arguments.empty() ? own : "(" + own + arguments + ")");
}

std::string declare_function(const syntax::Program& program, const syntax::Function& function) {
  std::string text = fmt::format("(declare-fun f.{} ({}) {})\n", function.name, inputs_as(" {1}", program, function),
                                 smt_sort(function.result));
  for (const auto& [name, sort] : function.parameters) {
    text += fmt::format("(declare-const l.{} {})\n", name, smt_sort(sort));
  }
  return text;
}

}  // namespace arden::optimized::hoare
