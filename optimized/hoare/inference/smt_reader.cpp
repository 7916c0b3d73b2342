#include "optimized/hoare/inference/smt_reader.h"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "optimized/hoare/inference/linear.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

constexpr std::size_t max_read_depth = 60;
constexpr std::size_t max_read_operands = 200;
constexpr std::size_t max_read_parts = 50'000;

class FormulaReader {
 public:
  struct Unreadable {};

  FormulaReader(const syntax::Program& program, std::string_view& text) : program_(program), text_(text) {}

  Expression read(std::size_t depth = 0) {
    if (depth > max_read_depth) throw Unreadable{};
    if (!take('(')) return leaf(word());
    const std::string head = word();
    if (head == "let") return let(depth);
    Expressions operands;
    while (!take(')')) operands.push_back(read(depth + 1));
    if (operands.empty() || operands.size() > max_read_operands) throw Unreadable{};
    return built(head, std::move(operands));
  }

 private:
  bool take(char sign) {
    text_.remove_prefix(std::min(text_.find_first_not_of(" \n"), text_.size()));
    if (!text_.starts_with(sign)) return false;
    text_.remove_prefix(1);
    return true;
  }

  std::string word() {
    const std::string_view taken = text_.substr(0, text_.find_first_of("() \n"));
    if (taken.empty()) throw Unreadable{};
    text_.remove_prefix(taken.size());
    return std::string(taken);
  }

  Expression leaf(const std::string& name) {
    if (name == "true" || name == "false") return {Operator::truth, name};
    if (name.find_first_not_of("0123456789") == std::string::npos) return number_expression(mpz_class(name, 10));
    if (name.starts_with("w.") && program_.variables.contains(name.substr(2)))
      return variable_expression(name.substr(2));
    if (!bound_.contains(name)) throw Unreadable{};
    visit_parts(bound_.at(name), [&](const Expression&) { ++parts_; });
    if (parts_ > max_read_parts) throw Unreadable{};
    return bound_.at(name);
  }

  // Z3 never binds one name twice in a formula.
  Expression let(std::size_t depth) {
    if (!take('(')) throw Unreadable{};
    while (take('(')) {
      const std::string name = word();
      bound_[name] = read(depth + 1);
      take(')');
    }
    take(')');
    Expression body = read(depth + 1);
    take(')');
    return body;
  }

  Expression built(const std::string& head, Expressions operands) const {
    static const std::map<std::string, Operator> binary = {
        {"and", Operator::conjunction}, {"or", Operator::disjunction}, {"=>", Operator::implication},
        {"+", Operator::add},           {"-", Operator::subtract},     {"*", Operator::multiply},
        {"div", Operator::divide},      {"mod", Operator::modulo},     {"=", Operator::equal},
        {"<", Operator::less},          {"<=", Operator::at_most},     {">", Operator::greater},
        {">=", Operator::at_least},     {"select", Operator::cell}};
    if (head == "not") return tidied(negated(operands[0]));
    if (head == "ite" && operands.size() == 3) return applied(Operator::choice, std::move(operands));
    if (head == "-" && operands.size() == 1) return applied(Operator::negative, std::move(operands));
    if (!binary.contains(head) || (head == "select" && operands[0].op != Operator::variable)) throw Unreadable{};
    Expression whole = operands[0];
    for (std::size_t i = 1; i < operands.size(); ++i) whole = applied(binary.at(head), {whole, operands[i]});
    return tidied(whole);
  }

  Expression tidied(const Expression& e) const {
    return compares_integers(program_, e) ? Linear::gap_of(e).compared(e.op) : e;
  }

  const syntax::Program& program_;
  std::string_view& text_;
  std::map<std::string, Expression> bound_;
  std::size_t parts_ = 0;
};

}  // namespace

std::optional<Expression> read_formula(const syntax::Program& program, std::string_view& text) {
  try {
    return FormulaReader(program, text).read();
  } catch (const FormulaReader::Unreadable&) {
    return std::nullopt;
  }
}

}  // namespace arden::optimized::hoare
