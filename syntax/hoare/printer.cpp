#include "syntax/hoare/printer.h"

#include <algorithm>

#include "syntax/hoare/operators.h"

namespace arden::syntax {
namespace {

class ProgramPrinter {
 public:
  std::string text;

  // A quantifier or a choice reaches as far to the right as it can, so it needs brackets unless it comes `last`.
  void print(const Expression& expression, Tightness least = Tightness::implication, bool last = true) {
    const auto* infix = std::ranges::find(infix_operators, expression.op, &Infix::op);
    const bool is_infix = infix != infix_operators.end();
    const bool is_open =
        expression.op == Operator::choice || expression.op == Operator::for_all || expression.op == Operator::exists;
    if ((is_infix && infix->tightness < least) || (is_open && !last) ||
        (expression.op == Operator::negation && Tightness::negation < least)) {
      print_between("(", expression, ")");
    } else if (is_infix) {
      print(expression.operands[0], infix->left(), false);
      text.append(" ").append(infix->spelling).append(" ");
      print(expression.operands[1], infix->right(), last);
    } else {
      print_prefixed(expression, last);
    }
  }

  void print_between(const std::string& before, const Expression& expression, const std::string& after) {
    text += before;
    print(expression);
    text += after;
  }

  void print(const Block& block, const std::string& indent) {
    for (std::size_t i = 0; i < block.size(); ++i) {
      text += indent;
      print(block[i], indent);
      const bool separate = i + 1 < block.size() && block[i].form != Statement::Form::assertion &&
                            block[i + 1].form != Statement::Form::assertion;
      text += separate ? ";\n" : "\n";
    }
  }

 private:
  void print_prefixed(const Expression& expression, bool last) {
    const std::vector<Expression>& operands = expression.operands;
    switch (expression.op) {
      case Operator::cell:
        return print_between(operands[0].name + "[", operands[1], "]");
      case Operator::call:
        text += expression.name + "(";
        for (std::size_t i = 0; i < operands.size(); ++i) print_between(i == 0 ? "" : ", ", operands[i], "");
        text += ")";
        return;
      case Operator::negative:
        text += "-";
        return print(operands[0], Tightness::negative, last);
      case Operator::negation:
        text += "!";
        return print(operands[0], Tightness::negation, last);
      case Operator::choice:
        print_between("if ", operands[0], " then ");
        print_between("", operands[1], " else ");
        return print(operands[2]);
      case Operator::for_all:
        return print_between("forall " + expression.name + ". ", operands[0], "");
      case Operator::exists:
        return print_between("exists " + expression.name + ". ", operands[0], "");
      default:
        text += expression.name;
    }
  }

  void print(const Statement& statement, const std::string& indent) {
    switch (statement.form) {
      case Statement::Form::skip:
        text += "skip";
        return;
      case Statement::Form::assignment:
        print(statement.target);
        return print_between(" := ", statement.value, "");
      case Statement::Form::assertion:
        return print_between("{ ", statement.condition, " }");
      case Statement::Form::branch:
        print_between("if ", statement.condition, " then\n");
        print(statement.body, indent + "  ");
        if (!statement.otherwise.empty()) text += indent + "else\n";
        print(statement.otherwise, indent + "  ");
        text += indent + "fi";
        return;
      case Statement::Form::loop:
        print_between("while ", statement.condition, "");
        if (!statement.lacks_invariant) print_between(" invariant ", statement.invariant, "");
        text += " do\n";
        print(statement.body, indent + "  ");
        text += indent + "od";
    }
  }
};

}  // namespace

std::string to_text(const Expression& expression) {
  ProgramPrinter printer;
  printer.print(expression);
  return printer.text;
}

std::string to_text(const Function& function) {
  std::string parameters;
  for (const Parameter& parameter : function.parameters) {
    parameters += (parameters.empty() ? "" : ", ") + parameter.name;
  }
  return "function " + function.name + "(" + parameters + ") = " + to_text(function.body);
}

std::string to_text(const Program& program) {
  ProgramPrinter printer;
  for (const Function& function : program.functions) printer.text += to_text(function) + "\n";
  printer.print_between("{ ", program.precondition, " }\n");
  printer.print(program.body, "");
  printer.print_between("{ ", program.postcondition, " }\n");
  return printer.text;
}

}  // namespace arden::syntax
