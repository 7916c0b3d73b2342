// Recursive descent for statements, and precedence climbing for expressions. Numbers and conditions share one
// grammar; sorts.cpp tells them apart afterwards.
#include "syntax/hoare/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/display.h"
#include "syntax/hoare/operators.h"
#include "syntax/hoare/sorts.h"
#include "syntax/hoare/tokens.h"

namespace arden::syntax {
namespace {

class ProgramParser {
 public:
  explicit ProgramParser(std::string_view text) : text_(text), token_(token_at(text, 0)) {}

  Program program() {
    Program result;
    while (accept("function")) {
      if (result.functions.size() == max_program_functions) past_limit("functions", max_program_functions);
      result.functions.push_back(function());
      accept(";");
    }
    if (!at("{")) expected("the precondition, such as { true }");
    result.body = block();
    if (at("function")) reject_program(token_.span(), "functions are defined before the precondition");
    if (token_.type != Type::end) expected("a statement");
    if (result.body.size() < 2 || result.body.back().form != Form::assertion) {
      expected("the postcondition, such as { x > 0 }");
    }
    result.precondition = std::move(result.body.front().condition);
    result.postcondition = std::move(result.body.back().condition);
    result.body.pop_back();
    result.body.erase(result.body.begin());
    return result;
  }

  Expression assertion() {
    Expression result = expression().tree;
    if (token_.type != Type::end) expected("the end");
    return result;
  }

 private:
  using Type = ProgramToken::Type;
  using Form = Statement::Form;

  // An expression being built.
  struct Measured {
    Expression tree;
    std::size_t height = 0;
  };

  bool at(std::string_view fixed) const { return token_.type == Type::fixed && token_.text == fixed; }

  std::string advance() {
    const std::string_view taken = token_.text;
    end_ = token_.offset + taken.size();
    token_ = token_at(text_, end_);
    return std::string(taken);
  }

  bool accept(std::string_view fixed) {
    if (!at(fixed)) return false;
    advance();
    return true;
  }

  [[noreturn]] void expected(std::string_view what) const {
    if (token_.type == Type::end) reject_program({end_, 0}, fmt::format("expected {}, but the text ends", what));
    reject_program(token_.span(), fmt::format("expected {}, found {}", what, in_quotes(token_.text.substr(0, 40))));
  }

  [[noreturn]] void past_limit(std::string_view what, std::size_t limit) const {
    reject_program(token_.span(), fmt::format("more than {} {}", limit, what));
  }

  void require(std::string_view fixed) {
    if (!accept(fixed)) expected(in_quotes(fixed));
  }

  std::string name() {
    if (token_.type != Type::name) expected("a name");
    return advance();
  }

  Span since(std::size_t start) const { return {start, end_ - start}; }

  void descend() {
    if (++depth_ > max_program_nesting) past_limit("levels of nesting", max_program_nesting);
  }

  Function function() {
    Function result{.span = token_.span()};
    result.name = name();
    require("(");
    while (!accept(")")) {
      if (!result.parameters.empty()) require(",");
      result.parameters.push_back({name()});
    }
    require("=");
    result.body = expression().tree;
    return result;
  }

  bool at_block_end() const { return token_.type == Type::end || at("else") || at("fi") || at("od") || at("function"); }

  Block block() {
    descend();
    Block result;
    do {
      result.push_back(statement());
      const bool separated = accept(";") || result.back().form == Form::assertion || at("{");
      if (!separated && !at_block_end()) expected("\";\" after the statement");
    } while (!at_block_end());
    --depth_;
    return result;
  }

  Statement statement() {
    const std::size_t start = token_.offset;
    Statement result;
    if (accept("{")) {
      result.form = Form::assertion;
      result.condition = expression().tree;
      require("}");
    } else if (accept("if")) {
      result.form = Form::branch;
      result.condition = expression().tree;
      require("then");
      result.body = block();
      if (accept("else")) result.otherwise = block();
      require("fi");
    } else if (accept("while")) {
      result.form = Form::loop;
      result.condition = expression().tree;
      result.lacks_invariant = !accept("invariant");
      if (result.lacks_invariant && !at("do")) expected("\"invariant\" or \"do\"");
      result.invariant =
          result.lacks_invariant ? Expression{Operator::truth, "true", {}, token_.span()} : expression().tree;
      require("do");
      result.body = block();
      require("od");
    } else if (token_.type == Type::name) {
      result.form = Form::assignment;
      result.target = named().tree;
      if (result.target.op == Operator::call) reject_program(result.target.span, "a call is not a statement");
      require(":=");
      result.value = expression().tree;
    } else if (!accept("skip")) {
      expected("a statement");
    }
    result.span = since(start);
    return result;
  }

  void attach(Measured& parent, Measured operand) {
    parent.height = std::max(parent.height, operand.height + 1);
    if (parent.height > max_expression_height) past_limit("operators in one chain", max_expression_height);
    parent.tree.operands.push_back(std::move(operand.tree));
  }

  Measured expression(Tightness least = Tightness::implication) {
    descend();
    const std::size_t start = token_.offset;
    Measured left = operand(least);
    if (left.tree.span.length == 0) left.tree.span = since(start);
    for (bool compared = false;;) {
      const auto* infix = std::ranges::find(infix_operators, token_.text, &Infix::spelling);
      if (infix == infix_operators.end() || infix->tightness < least) break;
      if (std::exchange(compared, infix->tightness == Tightness::comparison) && compared) {
        reject_program(token_.span(), "comparisons do not chain: write a <= b & b < c");
      }
      advance();
      Measured joined{{infix->op}};
      attach(joined, std::move(left));
      attach(joined, expression(infix->right()));
      joined.tree.span = since(start);
      left = std::move(joined);
    }
    --depth_;
    return left;
  }

  Measured operand(Tightness least) {
    if (token_.type == Type::name) return named();
    if (token_.type == Type::number) return number();
    if (at("true") || at("false")) return {{Operator::truth, advance()}};
    if (accept("forall")) return quantified(Operator::for_all);
    if (accept("exists")) return quantified(Operator::exists);
    Measured result;
    if (accept("(")) {
      result = expression();
      require(")");
    } else if (accept("-")) {
      result.tree.op = Operator::negative;
      attach(result, expression(Tightness::negative));
    } else if (least <= Tightness::negation && accept("!")) {
      result.tree.op = Operator::negation;
      attach(result, expression(Tightness::negation));
    } else if (accept("if")) {
      result.tree.op = Operator::choice;
      attach(result, expression());
      require("then");
      attach(result, expression());
      require("else");
      attach(result, expression());
    } else {
      expected("an expression");
    }
    return result;
  }

  Measured number() {
    if (token_.text.size() > max_number_digits) past_limit("digits in a number", max_number_digits);
    const std::string digits = advance();
    return {{Operator::number, digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1))}};
  }

  Measured quantified(Operator quantifier) {
    Measured result{{quantifier, name()}};
    require(".");
    attach(result, expression());
    return result;
  }

  Measured named() {
    const Span span = token_.span();
    Measured result{{Operator::variable, name(), {}, span}};
    if (accept("[")) {
      Measured cell{{Operator::cell}};
      attach(cell, std::move(result));
      attach(cell, expression());
      require("]");
      result = std::move(cell);
    } else if (accept("(")) {
      result.tree.op = Operator::call;
      while (!accept(")")) {
        if (!result.tree.operands.empty() && !accept(",")) expected("\",\" or \")\"");
        attach(result, expression());
      }
    }
    result.tree.span = since(span.offset);
    return result;
  }

  std::string_view text_;
  ProgramToken token_;
  std::size_t end_ = 0;  // of the last token taken
  std::size_t depth_ = 0;
};

}  // namespace

Result<Program> parse_program(std::string_view text) {
  try {
    if (text.size() > max_program_bytes) {
      reject_program({}, fmt::format("the program is longer than {} bytes", max_program_bytes));
    }
    Program program = ProgramParser(text).program();
    resolve_names_and_sorts(program);
    return program;
  } catch (Error& error) {
    return tl::unexpected(std::move(error));
  }
}

Result<Expression> parse_assertion(std::string_view text) {
  try {
    return ProgramParser(text).assertion();
  } catch (Error& error) {
    return tl::unexpected(std::move(error));
  }
}

}  // namespace arden::syntax
