// Small steps over a stack of the statements that remain.
#include "reference/hoare/interpreter.h"

#include <utility>

namespace arden::reference::hoare {
namespace {

using syntax::Block;
using syntax::Expression;
using syntax::Statement;

class Machine {
 public:
  enum class Extent { whole, stretch };

  Machine(const syntax::Program& program, State state, Extent extent)
      : program_(program), state_(std::move(state)), extent_(extent) {}

  Run run_from(const Expression& cut, Steps fuel) {
    const Budget budget(fuel);
    try {
      if (holds(program_, cut, state_) != true) return {};
      run_.ending = Run::Ending::gave_up;
      schedule(program_.body);
      if (&cut != &program_.precondition) resume_after(cut);
      while (!remaining_.empty() && !stopped_) step();
      if (!stopped_) check(Event::Kind::postcondition, program_.postcondition);
      run_.ending = Run::Ending::finished;
    } catch (const ZeroDivisor&) {
      run_.events.push_back({Event::Kind::zero_divisor, current_, false});
      run_.ending = Run::Ending::finished;
    } catch (const Unsettled&) {
      return run_;
    } catch (const OutOfBudget&) {
      return run_;
    }
    return std::move(run_);
  }

 private:
  struct Pending {
    const Statement* statement;
    bool again = false;  // a loop that has gone round
  };

  void schedule(const Block& block) {
    spend(block.size());
    for (auto statement = block.rbegin(); statement != block.rend(); ++statement) remaining_.push_back({&*statement});
  }

  Pending take() {
    const Pending next = remaining_.back();
    remaining_.pop_back();
    return next;
  }

  // Drops statements, entering only those that hold the cut, until it has been passed.
  void resume_after(const Expression& cut) {
    const auto starts_before_cut = [&](const Statement& part) { return part.span.offset < cut.span.offset; };
    for (;;) {
      const Statement& statement = *take().statement;
      if (&statement.condition == &cut) return;
      if (&statement.invariant == &cut) return iterate(statement);
      if (statement.span.offset + statement.span.length <= cut.span.offset) continue;
      if (statement.form == Statement::Form::loop) remaining_.push_back({&statement, true});
      const bool in_else = !statement.otherwise.empty() && starts_before_cut(statement.otherwise.front());
      schedule(in_else ? statement.otherwise : statement.body);
    }
  }

  void step() {
    const auto [statement, again] = take();
    switch (statement->form) {
      case Statement::Form::skip:
        return;
      case Statement::Form::assignment:
        return assign(*statement);
      case Statement::Form::assertion:
        return check(Event::Kind::assertion, statement->condition);
      case Statement::Form::branch:
        return schedule(test(statement->condition) ? statement->body : statement->otherwise);
      case Statement::Form::loop:
        if (statement->lacks_invariant) return iterate(*statement);
        check(again ? Event::Kind::invariant_kept : Event::Kind::invariant_on_entry, statement->invariant);
        if (!stopped_) iterate(*statement);
    }
  }

  void iterate(const Statement& loop) {
    if (!test(loop.condition)) return;
    remaining_.push_back({&loop, true});
    schedule(loop.body);
  }

  Value settled(const Expression& expression) const {
    Value value = compute(program_, expression, state_);
    if (std::holds_alternative<Unsettled>(value)) throw Unsettled{};
    return value;
  }

  bool test(const Expression& condition) {
    current_ = condition.span;
    const bool result = std::get<bool>(settled(condition));
    run_.events.push_back({Event::Kind::condition, current_, result});
    return result;
  }

  void check(Event::Kind kind, const Expression& assertion) {
    run_.events.push_back({kind, assertion.span, holds(program_, assertion, state_)});
    stopped_ = extent_ == Extent::stretch;
  }

  void assign(const Statement& assignment) {
    current_ = assignment.span;
    const Expression& target = assignment.target;
    const Value value = settled(assignment.value);
    std::string written;
    if (target.op == syntax::Operator::cell) {
      const Integer index = std::get<Integer>(settled(target.operands[1]));
      state_.arrays[target.operands[0].name][index] = std::get<Integer>(value);
      written = target.operands[0].name + "[" + index.get_str() + "] = " + std::get<Integer>(value).get_str();
    } else if (const auto* integer = std::get_if<Integer>(&value)) {
      state_.integers[target.name] = *integer;
      written = target.name + " = " + integer->get_str();
    } else {
      state_.arrays[target.name] = std::get<Array>(value);
      written = target.name + " is copied";
    }
    run_.events.push_back({Event::Kind::assignment, current_, std::nullopt, std::move(written)});
  }

  const syntax::Program& program_;
  State state_;
  Extent extent_;
  std::vector<Pending> remaining_;  // the next one last
  syntax::Span current_;
  bool stopped_ = false;
  Run run_;
};

void collect_cuts(const Block& block, std::vector<const Expression*>& cuts) {
  for (const Statement& statement : block) {
    if (statement.form == Statement::Form::assertion) cuts.push_back(&statement.condition);
    if (statement.form == Statement::Form::loop && !statement.lacks_invariant) cuts.push_back(&statement.invariant);
    collect_cuts(statement.body, cuts);
    collect_cuts(statement.otherwise, cuts);
  }
}

}  // namespace

std::vector<const Expression*> cuts_of(const syntax::Program& program) {
  std::vector cuts = {&program.precondition};
  collect_cuts(program.body, cuts);
  return cuts;
}

Run run(const syntax::Program& program, State state, Steps fuel) {
  return Machine(program, std::move(state), Machine::Extent::whole).run_from(program.precondition, fuel);
}

Run run_stretch(const syntax::Program& program, const Expression& cut, State state, Steps fuel) {
  return Machine(program, std::move(state), Machine::Extent::stretch).run_from(cut, fuel);
}

}  // namespace arden::reference::hoare
