#include "reference/hoare/symbols.h"

#include <span>
#include <utility>

#include "syntax/hoare/printer.h"

namespace arden::reference::hoare {
namespace {

using syntax::Condition;
using syntax::Statement;

// P0; {a0} P1; {a1} ... Pn. Sequence is associative, and splitting in the middle keeps the tree shallow.
Command in_sequence(std::span<const Command> commands, std::span<const Condition> between) {
  if (between.empty()) return commands.front();
  const std::size_t half = between.size() / 2;
  return Command::of(Sequence{in_sequence(commands.first(half + 1), between.first(half)), between[half],
                              in_sequence(commands.subspan(half + 1), between.subspan(half + 1))});
}

class Namer {
 public:
  std::vector<Symbol> symbols;

  Condition test(const syntax::Expression& meaning) { return test(to_text(meaning), meaning.span); }

  Command command(const syntax::Block& block) {
    std::vector<Command> commands;
    std::vector<Condition> between;
    const syntax::Expression* asserted = nullptr;  // just before the next command
    for (const Statement& statement : block) {
      const bool follows_command = commands.size() > between.size();
      if (statement.form == Statement::Form::assertion) {
        if (!follows_command) commands.push_back(Command::of(Skip{}));
        between.push_back(test(statement.condition));
      } else if (statement.form == Statement::Form::loop) {
        const bool repeated = asserted != nullptr && !statement.lacks_invariant && *asserted == statement.invariant;
        const Condition invariant = repeated ? between.back()
                                    : statement.lacks_invariant
                                        ? test("the inferred invariant", statement.invariant.span)
                                        : test(statement.invariant);
        if (follows_command) between.push_back(invariant);
        commands.push_back(Command::of(Loop{test(statement.condition), invariant, command(statement.body)}));
      } else {
        if (follows_command) between.push_back(test("the weakest precondition here", statement.span));
        commands.push_back(command(statement));
      }
      asserted = statement.form == Statement::Form::assertion ? &statement.condition : nullptr;
    }
    if (commands.size() == between.size()) commands.push_back(Command::of(Skip{}));
    return in_sequence(commands, between);
  }

 private:
  Condition test(std::string meaning, syntax::Span span) {
    symbols.push_back({"t" + std::to_string(tests_++), std::move(meaning), span});
    return syntax::test_named(symbols.back().name);
  }

  Command command(const Statement& statement) {
    if (statement.form == Statement::Form::skip) return Command::of(Skip{});
    if (statement.form == Statement::Form::branch) {
      return Command::of(Conditional{test(statement.condition), command(statement.body), command(statement.otherwise)});
    }
    symbols.push_back({"p" + std::to_string(++actions_), to_text(statement.target) + " := " + to_text(statement.value),
                       statement.span});
    return Command::of(Primitive{symbols.back().name});
  }

  std::size_t tests_ = 0;
  std::size_t actions_ = 0;
};

}  // namespace

Abstraction abstract(const syntax::Program& program) {
  Namer namer;
  Triple triple{namer.test(program.precondition), namer.command(program.body), namer.test(program.postcondition)};
  return {std::move(triple), std::move(namer.symbols)};
}

}  // namespace arden::reference::hoare
