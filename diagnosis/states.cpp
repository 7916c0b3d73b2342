#include "diagnosis/states.h"

#include <map>

namespace arden::diagnosis {
namespace {

using reference::hoare::Integer;

Integer small_integer(const Dice& dice) { return static_cast<int>(dice(9)) - 3; }

// Makes a false equation true by assigning to its left side, and gives new values to what any other false conjunct
// mentions.
struct Nudger {
  const syntax::Program& program;
  State& state;
  const Dice& dice;

  void satisfy(const syntax::Expression& goal) {
    if (goal.op == syntax::Operator::conjunction) {
      for (const syntax::Expression& conjunct : goal.operands) satisfy(conjunct);
      return;
    }
    for (int attempt = 0; attempt < 4 && reference::hoare::holds(program, goal, state) == false; ++attempt) {
      if (goal.op != syntax::Operator::equal || !assign(goal.operands[0], goal.operands[1])) shake(goal);
    }
  }

  bool assign(const syntax::Expression& target, const syntax::Expression& source) {
    const reference::hoare::Value value = reference::hoare::compute(program, source, state);
    const auto* integer = std::get_if<Integer>(&value);
    if (integer != nullptr && target.op == syntax::Operator::variable) state.integers[target.name] = *integer;
    return integer != nullptr && target.op == syntax::Operator::variable;
  }

  void shake(const syntax::Expression& e) {
    for (const syntax::Expression& operand : e.operands) shake(operand);
    if (e.op != syntax::Operator::variable || dice(2) == 0) return;
    if (program.variables.at(e.name) == syntax::Sort::integer) {
      state.integers[e.name] = small_integer(dice);
    } else {
      fill(e.name);
    }
  }

  // Arrays of one value, and rising ones, satisfy many quantified facts that random ones do not.
  void fill(const std::string& array) {
    const Integer first = small_integer(dice);
    const std::size_t shape = dice(3);
    for (int index = -1; index < 6; ++index) {
      state.arrays[array][index] = shape == 0 ? first : shape == 1 ? Integer(first + index) : small_integer(dice);
    }
  }
};

}  // namespace

State state_of(const std::vector<Binding>& values) {
  State state;
  for (const auto& [variable, index, value] : values) {
    (index.empty() ? state.integers[variable] : state.arrays[variable][Integer(index, 10)]) = Integer(value, 10);
  }
  return state;
}

State random_state(const syntax::Program& program, const syntax::Expression& goal, const Dice& dice) {
  State state;
  Nudger nudger{program, state, dice};
  for (const auto& [name, sort] : program.variables) {
    if (sort == syntax::Sort::array) nudger.fill(name);
    if (sort == syntax::Sort::integer) state.integers[name] = small_integer(dice);
  }
  for (const char* by_zero : {"/", "%"}) nudger.fill(by_zero);
  const reference::Budget budget(reference::Steps{5'000});
  try {
    for (int round = 0; round < 3; ++round) nudger.satisfy(goal);
  } catch (const reference::hoare::ZeroDivisor&) {
    return state;
  } catch (const reference::OutOfBudget&) {
    return state;
  }
  return state;
}

bool breaks(const Event& event, const Obligation& obligation) {
  static const std::map<Obligation::Kind, Event::Kind> events = {
      {Obligation::Kind::assertion, Event::Kind::assertion},
      {Obligation::Kind::invariant_on_entry, Event::Kind::invariant_on_entry},
      {Obligation::Kind::invariant_kept, Event::Kind::invariant_kept},
      {Obligation::Kind::postcondition, Event::Kind::postcondition},
      {Obligation::Kind::nonzero_divisor, Event::Kind::zero_divisor}};
  return event.is_breach() && event.span.offset == obligation.range.offset && event.kind == events.at(obligation.kind);
}

}  // namespace arden::diagnosis
