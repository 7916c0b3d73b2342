// Nothing is declared, so sorts are inferred by unification, in the order of the text. The first use of a name
// decides, and a name that no use decides is an integer.
#include "syntax/hoare/sorts.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "syntax/hoare/parser.h"
#include "syntax/hoare/tokens.h"

namespace arden::syntax {
namespace {

// A class of expressions that have one sort. The first three are the sorts themselves.
enum class SortClass : std::size_t { integer, array, truth };

class SortInference {
 public:
  explicit SortInference(Program& program) : program_(program) {}

  void run() {
    for (Function& function : program_.functions) define(function);
    require(program_.precondition, SortClass::truth);
    check(program_.body);
    require(program_.postcondition, SortClass::truth);

    for (const auto& [name, sort] : variables_) program_.variables[name] = settled(sort);
    for (Function& function : program_.functions) {
      const Signature& signature = signatures_.at(function.name);
      function.result = settled(signature.result);
      for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        function.parameters[i].sort = settled(signature.parameters[i]);
      }
    }
    for (const auto& [use, sort] : uses_) {
      if (settled(sort) == Sort::truth) {
        reject_program(use->span, use->name + " holds an integer or an array, so it cannot be a condition");
      }
    }
  }

 private:
  struct Signature {
    const Function* function;
    std::vector<SortClass> parameters;
    SortClass result;
  };

  static bool is_known(SortClass sort) { return sort <= SortClass::truth; }
  static std::string_view describe(SortClass sort) {
    return sort == SortClass::integer ? "an integer" : sort == SortClass::array ? "an array" : "a condition";
  }

  SortClass& parent(SortClass sort) { return parents_[static_cast<std::size_t>(sort)]; }
  SortClass fresh() { return parents_.emplace_back(SortClass{parents_.size()}); }

  SortClass root(SortClass sort) {
    while (parent(sort) != sort) sort = parent(sort) = parent(parent(sort));
    return sort;
  }

  Sort settled(SortClass sort) { return is_known(root(sort)) ? static_cast<Sort>(root(sort)) : Sort::integer; }

  void require(Expression& expression, SortClass wanted) {
    const SortClass found = root(infer(expression));
    wanted = root(wanted);
    if (found != wanted && is_known(found) && is_known(wanted)) {
      const bool is_name = expression.op == Operator::variable || expression.op == Operator::local;
      reject_program(expression.span,
                     fmt::format("{} is {}, but is used here as {}", is_name ? expression.name : "this",
                                 describe(found), describe(wanted)));
    }
    parent(std::max(found, wanted)) = std::min(found, wanted);
  }

  SortClass apply(Expression& expression, SortClass operands, SortClass result) {
    for (Expression& operand : expression.operands) require(operand, operands);
    return result;
  }

  SortClass infer(Expression& expression) {
    std::vector<Expression>& operands = expression.operands;
    switch (expression.op) {
      case Operator::variable:
      case Operator::local:
        return uses_.emplace_back(&expression, look_up(expression)).second;
      case Operator::cell:
        require(operands[0], SortClass::array);
        require(operands[1], SortClass::integer);
        return SortClass::integer;
      case Operator::call:
        return call(expression);
      case Operator::equal:
      case Operator::unequal:
        return apply(expression, fresh(), SortClass::truth);
      case Operator::less:
      case Operator::at_most:
      case Operator::greater:
      case Operator::at_least:
        return apply(expression, SortClass::integer, SortClass::truth);
      case Operator::truth:
      case Operator::negation:
      case Operator::conjunction:
      case Operator::disjunction:
      case Operator::implication:
        return apply(expression, SortClass::truth, SortClass::truth);
      case Operator::choice: {
        require(operands[0], SortClass::truth);
        const SortClass result = infer(operands[1]);
        require(operands[2], result);
        return result;
      }
      case Operator::for_all:
      case Operator::exists:
        locals_[expression.name].push_back(SortClass::integer);
        require(operands[0], SortClass::truth);
        locals_[expression.name].pop_back();
        return SortClass::truth;
      default:
        return apply(expression, SortClass::integer, SortClass::integer);
    }
  }

  SortClass look_up(Expression& use) {
    if (const auto local = locals_.find(use.name); local != locals_.end() && !local->second.empty()) {
      use.op = Operator::local;
      return local->second.back();
    }
    if (defining_) note_read(use.name, use.span);
    if (!variables_.contains(use.name)) variables_[use.name] = fresh();
    return variables_[use.name];
  }

  void note_read(const std::string& variable, Span span) {
    defining_->reads.insert(variable);
    if (defining_->reads.size() > max_variables_read) {
      reject_program(span, fmt::format("a function reads more than {} variables", max_variables_read));
    }
  }

  SortClass call(Expression& expression) {
    const auto found = signatures_.find(expression.name);
    if (found == signatures_.end()) {
      const bool below = std::ranges::count(program_.functions, expression.name, &Function::name) > 0;
      reject_program({expression.span.offset, expression.name.size()},
                     below ? expression.name + " is defined below: a function calls only itself and those above it"
                           : "unknown function " + expression.name);
    }
    const Signature& callee = found->second;
    if (const std::size_t count = callee.parameters.size(); count != expression.operands.size()) {
      reject_program(expression.span, fmt::format("{} takes {} argument{}, not {}", expression.name, count,
                                                  count == 1 ? "" : "s", expression.operands.size()));
    }
    for (std::size_t i = 0; i < callee.parameters.size(); ++i) require(expression.operands[i], callee.parameters[i]);
    if (defining_) {
      for (const std::string& variable : callee.function->reads) note_read(variable, expression.span);
    }
    return callee.result;
  }

  void define(Function& function) {
    const auto [entry, is_new] = signatures_.insert({function.name, {&function, {}, fresh()}});
    if (!is_new) reject_program(function.span, function.name + " is defined twice");
    for (const Parameter& parameter : function.parameters) {
      std::vector<SortClass>& local = locals_[parameter.name];
      if (!local.empty()) reject_program(function.span, function.name + " has two parameters named " + parameter.name);
      local.push_back(entry->second.parameters.emplace_back(fresh()));
    }
    defining_ = &function;
    require(function.body, entry->second.result);
    defining_ = nullptr;
    locals_.clear();
  }

  void check(Block& block) {
    for (Statement& statement : block) {
      if (statement.form == Statement::Form::skip) continue;
      if (statement.form == Statement::Form::assignment) {
        require(statement.value, infer(statement.target));
        continue;
      }
      require(statement.condition, SortClass::truth);
      if (statement.form == Statement::Form::loop) require(statement.invariant, SortClass::truth);
      check(statement.body);
      check(statement.otherwise);
    }
  }

  Program& program_;
  Function* defining_ = nullptr;
  std::vector<SortClass> parents_ = {SortClass::integer, SortClass::array, SortClass::truth};
  std::map<std::string, SortClass> variables_;
  std::map<std::string, std::vector<SortClass>> locals_;  // innermost last
  std::map<std::string, Signature> signatures_;
  std::vector<std::pair<const Expression*, SortClass>> uses_;
};

}  // namespace

void resolve_names_and_sorts(Program& program) { SortInference(program).run(); }

}  // namespace arden::syntax
