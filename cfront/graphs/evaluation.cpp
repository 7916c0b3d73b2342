// Every test asks whether the value of a subject lies in a set, so `x`, `x != 0`, `x < 3` and `case 5` all speak of one
// subject x. Two operands that are not constant have their order for a subject: -1, 0 or 1, or 2 if a NaN is among
// them. A subject that has an effect or may fault is first run as an action, and is tested nowhere else.
#include "cfront/graphs/evaluation.h"

#include <fmt/format.h>

#include <algorithm>

namespace arden::cfront {
namespace {

using Form = Expression::Form;
using Kind = syntax::flow::Node::Kind;

constexpr Wide unordered = 2;

std::uint32_t line_of(const Expression& expression) { return position_of(expression.source->cursor).line; }

Symbol symbol_for(const Expression& expression) { return {expression.meaning, text_of(expression), {&expression}}; }

Label target_of(Wide value, const std::vector<Arm>& arms, Label otherwise) {
  const auto arm = std::ranges::find_if(arms, [&](const Arm& it) { return holds(it.values, value); });
  return arm == arms.end() ? otherwise : arm->target;
}

// Whether no two values of the operand become one.
bool keeps_values_apart(const Expression& conversion) {
  const Type& from = conversion.operands[0].type;
  const Type& to = conversion.type;
  if (from.sort == Type::Sort::pointer) return to.sort == Type::Sort::pointer;
  return from.is_integral() && to.is_integral() && from.values.size() <= to.values.size();
}

// Whether it is one of two integer constants, as a condition decides.
bool is_outcome(const Expression& expression) {
  const Form form = expression.form;
  if (!expression.type.is_integral()) return false;
  if (form == Form::choice) return expression.operands[1].value && expression.operands[2].value;
  return expression.type.sort == Type::Sort::boolean || form == Form::negation || form == Form::conjunction ||
         form == Form::disjunction || form == Form::comparison;
}

}  // namespace

void Evaluation::note_false_flags(const Symbol& symbol) {
  for (const Expression* part : symbol.parts) {
    for_each_part(*part, [&](const Expression& it) {
      if (is_flag(it.local)) false_flags_.insert(it.local);
    });
  }
}

void Evaluation::act(Symbol action, std::uint32_t line) {
  note_false_flags(action);
  draft_.append({.node = {.kind = Kind::action, .line = line, .shown = action.text}, .symbol = std::move(action)});
}

void Evaluation::give_back(const Expression& result, std::uint32_t line) {
  act({meanings_.of("return", {result.meaning}), "return " + text_of(result), {&result}}, line);
}

// The value of a constant, or of a chain of assignments of one to flags, as in `a = b = 0`.
std::optional<Wide> Evaluation::constant_after_setting_flags(const Expression& expression) const {
  if (expression.value) return expression.value;
  const bool sets_flag = expression.form == Form::assignment && is_flag(expression.operands[0].local);
  if (!expression.type.is_integral() || (!sets_flag && expression.form != Form::conversion)) return std::nullopt;
  const std::optional<Wide> value = constant_after_setting_flags(expression.operands.back());
  return value ? std::optional(expression.type.converted(*value)) : std::nullopt;
}

void Evaluation::set_flag(const Expression& flag, Wide value, std::uint32_t line) {
  value = flag.type.converted(value);
  draft_.append({.node = {.kind = Kind::set,
                          .value = static_cast<std::int64_t>(value),
                          .line = line,
                          .shown = fmt::format("{} = {}", text_of(flag), value)},
                 .flag = flag.local});
}

void Evaluation::record_in(const Expression& flag, const Expression& outcome) {
  const bool is_choice = outcome.form == Form::choice;
  const Label yes = draft_.new_label();
  const Label no = draft_.new_label();
  const Label done = draft_.new_label();
  branch(is_choice ? outcome.operands[0] : outcome, yes, no);
  draft_.place(yes);
  set_flag(flag, is_choice ? *outcome.operands[1].value : 1, line_of(flag));
  draft_.jump(done, line_of(flag));
  draft_.place(no);
  set_flag(flag, is_choice ? *outcome.operands[2].value : 0, line_of(flag));
  draft_.place(done);
}

void Evaluation::assign(const Expression& assignment) {
  const Expression& target = assignment.operands[0];
  const Expression& source = assignment.operands[1];
  if (const std::optional<Wide> value = constant_after_setting_flags(assignment)) {
    discard(source);
    return set_flag(target, *value, line_of(assignment));
  }
  if (is_flag(target.local) && flags_.at(target.local) == Admits::conditions_too) {
    // The conversion to the flag's type is left to `set_flag`.
    if (source.form == Form::conversion && is_outcome(source.operands[0])) return record_in(target, source.operands[0]);
    if (is_outcome(source)) return record_in(target, source);
  }
  act(symbol_for(assignment), line_of(assignment));
}

void Evaluation::discard(const Expression& expression) {
  if (expression.effect == Effect::none) return;
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.form) {
    case Form::conversion:
    case Form::comma:
      for (const Expression& operand : operands) discard(operand);
      return;
    case Form::block:
      return run_block(expression.source->children.back());
    case Form::negation:
    case Form::comparison: {
      const Label done = draft_.new_label();
      branch(expression, done, done);
      return draft_.place(done);
    }
    case Form::conjunction:
    case Form::disjunction:
    case Form::choice: {
      const Label second = draft_.new_label();
      const Label third = draft_.new_label();
      const Label done = draft_.new_label();
      const bool on_failure = expression.form == Form::disjunction;
      branch(operands[0], on_failure ? third : second, on_failure ? second : third);
      draft_.place(second);
      discard(operands[1]);
      draft_.jump(done, line_of(expression));
      draft_.place(third);
      if (expression.form == Form::choice) discard(operands[2]);
      return draft_.place(done);
    }
    case Form::assignment:
      return assign(expression);
    default:
      return act(symbol_for(expression), line_of(expression));
  }
}

void Evaluation::branch(const Expression& condition, Label yes, Label no) {
  switch (condition.form) {
    case Form::negation:
      return branch(condition.operands[0], no, yes);
    case Form::conjunction:
    case Form::disjunction: {
      const Label second = draft_.new_label();
      const bool needs_both = condition.form == Form::conjunction;
      branch(condition.operands[0], needs_both ? second : yes, needs_both ? no : second);
      draft_.place(second);
      return branch(condition.operands[1], yes, no);
    }
    case Form::comparison:
      return compare(condition, yes, no);
    default:
      return select(condition, {{satisfying(CXBinaryOperator_NE, 0), yes, text_of(condition)}}, no);
  }
}

void Evaluation::compare(const Expression& comparison, Label yes, Label no) {
  const Expression* left = &comparison.operands[0];
  const Expression* right = &comparison.operands[1];
  CXBinaryOperatorKind relation = comparison.relation;
  // Operands with effects stay as they are, for compilers do evaluate them in some order.
  const bool may_swap = comparison.effect != Effect::changes && right->meaning < left->meaning;
  if (!right->value && (left->value || may_swap)) {
    std::swap(left, right);
    relation = mirrored(relation);
  }
  const bool is_equality = relation == CXBinaryOperator_EQ || relation == CXBinaryOperator_NE;
  if (right->value && (left->type.is_integral() || (left->type.sort == Type::Sort::pointer && is_equality))) {
    return select(*left, {{satisfying(relation, *right->value), yes, text_of(comparison)}}, no);
  }

  const Symbol order{meanings_.of("order", {left->meaning, right->meaning}),
                     text_of(*left) + " <=> " + text_of(*right),
                     {left, right}};
  const bool may_be_unordered = left->type.sort == Type::Sort::other;
  Values values = satisfying(relation, 0);
  if (relation != CXBinaryOperator_NE) values.back().high = std::min(values.back().high, unordered - 1);
  if (comparison.effect != Effect::none) {
    act(order, line_of(comparison));
    draft_.steps.back().node.shown = text_of(comparison);
  }
  test({.node = {.kind = Kind::test, .line = line_of(comparison)}, .symbol = order},
       {-1, may_be_unordered ? unordered : 1}, {{values, yes, text_of(comparison)}}, no);
}

void Evaluation::select(const Expression& expression, std::vector<Arm> arms, Label otherwise) {
  const std::uint32_t line = line_of(expression);
  if (expression.value) return draft_.jump(target_of(*expression.value, arms, otherwise), line);
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.form) {
    case Form::negation:
    case Form::conjunction:
    case Form::disjunction:
    case Form::comparison:
      return branch(expression, target_of(1, arms, otherwise), target_of(0, arms, otherwise));
    case Form::conversion:
      if (expression.type.sort == Type::Sort::boolean) {
        return branch(operands[0], target_of(1, arms, otherwise), target_of(0, arms, otherwise));
      }
      if (!keeps_values_apart(expression)) break;
      for (Arm& arm : arms) arm.values = before_conversion(arm.values, operands[0].type.values, expression.type.values);
      return select(operands[0], std::move(arms), otherwise);
    case Form::comma:
      discard(operands[0]);
      return select(operands[1], std::move(arms), otherwise);
    case Form::choice: {
      const Label second = draft_.new_label();
      const Label third = draft_.new_label();
      branch(operands[0], second, third);
      draft_.place(second);
      select(operands[1], arms, otherwise);
      draft_.place(third);
      return select(operands[2], std::move(arms), otherwise);
    }
    case Form::assignment:
    case Form::update:
      if (operands[0].form != Form::variable || operands[0].effect != Effect::none) break;
      discard(expression);
      return select(operands[0], std::move(arms), otherwise);
    default:
      break;
  }
  Step pattern{.node = {.kind = Kind::check, .line = line}, .flag = expression.local};
  if (!is_flag(expression.local))
    pattern = {.node = {.kind = Kind::test, .line = line}, .symbol = symbol_for(expression)};
  if (expression.effect != Effect::none) act(pattern.symbol, line);
  test(pattern, expression.type.values, arms, otherwise);
}

void Evaluation::test(const Step& pattern, Interval type, const std::vector<Arm>& arms, Label otherwise) {
  note_false_flags(pattern.symbol);
  for (const Arm& arm : arms) {
    Step& step = draft_.steps.emplace_back(pattern);
    step.node.values = ranges_of(arm.values, type);
    step.node.shown = arm.shown;
    step.next = arm.target;
    step.otherwise = draft_.new_label();
    draft_.place(step.otherwise);
  }
  draft_.jump(otherwise, pattern.node.line);
}

}  // namespace arden::cfront
