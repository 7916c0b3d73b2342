// An expression after macros, with its constants folded and its conversions made plain.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cfront/clang/cursors.h"
#include "cfront/expressions/survey.h"
#include "cfront/expressions/types.h"

namespace arden::cfront {

enum class Effect { none, may_fault, changes };

struct Expression {
  // The forms that bear on control flow. Any other expression is only ever a whole.
  enum class Form {
    other,
    variable,
    conversion,
    negation,
    conjunction,
    disjunction,
    comma,
    choice,
    comparison,
    assignment,
    update,  // ++x, --x or x += y, whose value is the new one of its first operand
    block,   // ({ })
  };

  Form form = Form::other;
  const Tree* source = nullptr;
  std::vector<Expression> operands;
  Type type;
  Meaning meaning{};
  Effect effect = Effect::none;  // the greatest within it
  bool is_constant = false;
  std::optional<Wide> value;     // of an integer constant, or 0 for a null pointer
  const Local* local = nullptr;  // that a `variable` names
  CXBinaryOperatorKind relation = CXBinaryOperator_Invalid;

  // For people.
  std::vector<std::string> spelling;  // before, between and after the operands
  bool has_parentheses = false;
  std::string fact;  // what its spelling does not show, such as the type of a name
};

// On one line, and cut off if it is long.
std::string text_of(const Expression& expression);

// Visits the expression and all within it.
template <class Visit>
void for_each_part(const Expression& expression, const Visit& visit) {
  visit(expression);
  for (const Expression& operand : expression.operands) for_each_part(operand, visit);
}

}  // namespace arden::cfront
