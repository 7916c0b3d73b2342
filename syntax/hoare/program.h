// Annotated while programs as they were written.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace arden::syntax {

// Bytes of the program's text. Spans play no part in the equality of trees.
struct Span {
  std::size_t offset = 0;
  std::size_t length = 0;
  bool operator==(const Span& /*other*/) const { return true; }
};

enum class Sort { integer, array, truth };

enum class Operator {
  number,    // `name` holds its digits, with no leading zero
  truth,     // `name` is true or false
  variable,  // of the program
  local,     // a parameter or a quantified variable
  cell,      // operands: the array, the index
  call,      // operands: the arguments
  negative,
  add,
  subtract,
  multiply,
  divide,
  modulo,
  equal,
  unequal,
  less,
  at_most,
  greater,
  at_least,
  negation,
  conjunction,
  disjunction,
  implication,
  choice,   // operands: if, then, else
  for_all,  // `name` is bound in the one operand
  exists,
};

struct Expression {
  Operator op = Operator::truth;
  std::string name;
  std::vector<Expression> operands;
  Span span;
  bool operator==(const Expression&) const = default;
};

struct Statement;
using Block = std::vector<Statement>;

struct Statement {
  enum class Form {
    skip,
    assignment,  // target := value, where the target is a variable or a cell
    assertion,   // { condition }
    branch,      // if condition then body else otherwise fi
    loop,        // while condition [invariant invariant] do body od
  };

  Form form = Form::skip;
  Expression target;
  Expression value;
  Expression condition;
  Expression invariant;
  Block body;
  Block otherwise;  // empty if there is no else
  Span span;
  // A loop whose invariant was left out. `invariant` is then `true`, with the span of the `do`.
  bool lacks_invariant = false;
  bool operator==(const Statement&) const = default;
};

struct Parameter {
  std::string name;
  Sort sort = Sort::integer;
  bool operator==(const Parameter&) const = default;
};

// A function calls only itself and those above it.
struct Function {
  std::string name;
  std::vector<Parameter> parameters;
  Expression body;
  Sort result = Sort::integer;
  std::set<std::string> reads;  // The variables of the program that it reads, itself or through its calls.
  Span span;                    // of the name
  bool operator==(const Function&) const = default;
};

struct Program {
  std::vector<Function> functions;
  Expression precondition;
  Block body;
  Expression postcondition;
  std::map<std::string, Sort> variables;
  bool operator==(const Program&) const = default;
};

// The function must exist, as it does for every call in a parsed program.
const Function& function_named(const Program& program, std::string_view name);

}  // namespace arden::syntax
