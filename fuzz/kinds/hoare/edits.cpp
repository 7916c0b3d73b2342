#include "fuzz/kinds/hoare/edits.h"

#include <algorithm>
#include <map>
#include <utility>

#include "syntax/hoare/operators.h"
#include "syntax/hoare/parser.h"
#include "syntax/hoare/printer.h"

namespace arden::fuzz::hoare {
namespace {

using syntax::Block;
using syntax::Expression;
using syntax::Operator;
using syntax::Program;
using syntax::Statement;

void collect_parts(Expression& expression, Parts& parts) {
  parts.expressions.push_back(&expression);
  for (Expression& operand : expression.operands) collect_parts(operand, parts);
}

void collect_parts(Block& block, Parts& parts) {
  if (!block.empty()) parts.blocks.push_back(&block);
  for (Statement& statement : block) {
    if (statement.form == Statement::Form::assignment) {
      collect_parts(statement.target, parts);
      collect_parts(statement.value, parts);
    } else if (statement.form != Statement::Form::skip) {
      collect_parts(statement.condition, parts);
    }
    if (statement.form == Statement::Form::loop && !statement.lacks_invariant)
      collect_parts(statement.invariant, parts);
    collect_parts(statement.body, parts);
    collect_parts(statement.otherwise, parts);
  }
}

void slip_in(Expression& e, const Program& program, Random& random) {
  const auto* infix = std::ranges::find(syntax::infix_operators, e.op, &syntax::Infix::op);
  if (e.op == Operator::variable && random.one_in(2)) {
    e.name = random.pick(program.variables).first;
  } else if (e.op == Operator::for_all || e.op == Operator::exists) {
    e.op = e.op == Operator::exists ? Operator::for_all : Operator::exists;
  } else if (e.op == Operator::truth) {
    e.name = e.name == "true" ? "false" : "true";
  } else if (!e.operands.empty() && random.one_in(3)) {
    e = random.pick(e.operands);
  } else if (infix == syntax::infix_operators.end()) {
    e = {random.pick({Operator::add, Operator::subtract}), "", {e, {Operator::number, "1"}}};
  } else if (random.one_in(4)) {
    std::swap(e.operands[0], e.operands[1]);
  } else {
    e.op = random.pick(syntax::infix_operators).op;
  }
}

void slip_in(Block& block, Random& random) {
  const auto place = block.begin() + static_cast<std::ptrdiff_t>(random.below(block.size()));
  const Statement other = random.pick(block);
  const std::size_t choice = random.below(4);
  if (choice == 0) block.insert(place, other);
  if (choice == 1) block.insert(place, {.form = Statement::Form::assertion, .condition = {Operator::truth, "true"}});
  if (choice == 2) std::swap(*place, block.back());
  if (choice == 3) *place = {};
}

// Turns some e in a statement into e + 0 / v. The value stays, so only the divisor's obligation can break.
void risk_a_division(Statement& statement, const Program& program, Random& random) {
  const bool assigns = statement.form == Statement::Form::assignment;
  const bool has_index = assigns && statement.target.op == Operator::cell;
  Parts parts;
  collect_parts(has_index && random.one_in(2) ? statement.target.operands[1]
                : assigns                     ? statement.value
                                              : statement.condition,
                parts);
  Expression& place = *random.pick(parts.expressions);
  const Expression divisor{Operator::variable, random.pick(program.variables).first};
  const Expression zero{random.pick({Operator::divide, Operator::modulo}), "", {{Operator::number, "0"}, divisor}};
  place = {Operator::add, "", {place, zero}};
}

// Puts `with` in place of one statement.
void splice(Block& block, std::size_t position, Block with) {
  const auto place = block.erase(block.begin() + static_cast<std::ptrdiff_t>(position));
  block.insert(place, std::make_move_iterator(with.begin()), std::make_move_iterator(with.end()));
}

}  // namespace

Parts parts_of(Program& program) {
  Parts parts;
  collect_parts(program.postcondition, parts);
  collect_parts(program.precondition, parts);
  collect_parts(program.body, parts);
  for (syntax::Function& function : program.functions) collect_parts(function.body, parts);
  return parts;
}

Features features_in(Program program) {
  Features features;
  const Parts parts = parts_of(program);
  for (const Block* block : parts.blocks) {
    for (const Statement& statement : *block) {
      if (statement.form == Statement::Form::branch) features.add(Feature::program_branch);
      if (statement.form == Statement::Form::loop) features.add(Feature::program_loop);
      if (statement.lacks_invariant) features.add(Feature::program_bare_loop);
    }
  }
  for (const Expression* e : parts.expressions) {
    if (e->op == Operator::cell) features.add(Feature::program_array);
    if (e->op == Operator::for_all || e->op == Operator::exists) features.add(Feature::program_quantifier);
    if (e->op == Operator::divide || e->op == Operator::modulo) features.add(Feature::program_division);
  }
  if (!program.functions.empty()) features.add(Feature::program_function);
  return features;
}

Program with_a_slip(const Program& program, Random& random) {
  for (int attempt = 0; attempt < 50; ++attempt) {
    Program changed = program;
    const Parts parts = parts_of(changed);
    if (!parts.blocks.empty() && !program.variables.empty() && random.one_in(5)) {
      Block& block = *random.pick(parts.blocks);
      Statement& statement = block[random.below(block.size())];
      if (statement.form != Statement::Form::skip) risk_a_division(statement, program, random);
    } else if (!parts.blocks.empty() && random.one_in(5)) {
      slip_in(*random.pick(parts.blocks), random);
    } else {
      slip_in(*random.pick(parts.expressions), program, random);
    }
    Result<Program> parsed = syntax::parse_program(to_text(changed));
    if (parsed && *parsed != program) return std::move(*parsed);
  }
  return program;
}

Program with_awkward_names(Program program, Random& random) {
  std::vector<std::string> unused = {"origin", "old", "before", "after", "and",    "ite", "select", "store", "div",
                                     "Int",    "let", "t0",     "p1",    "assert", "_",   "v",      "done",  "abs"};
  random.shuffle(unused);
  std::map<std::string, std::string> renamed;
  const auto rename = [&](std::string& name) {
    const auto [entry, is_new] = renamed.try_emplace(name, unused.empty() ? name + "_0" : unused.back());
    if (is_new && !unused.empty()) unused.pop_back();
    name = entry->second;
  };
  for (Expression* e : parts_of(program).expressions) {
    if (!e->name.empty() && e->op != Operator::number && e->op != Operator::truth) rename(e->name);
  }
  for (syntax::Function& function : program.functions) {
    rename(function.name);
    for (syntax::Parameter& parameter : function.parameters) rename(parameter.name);
  }
  return syntax::parse_program(to_text(program)).value();
}

void visit_reductions(const Program& program, const std::function<bool(const std::string&)>& visit) {
  Program scratch = program;
  const Parts parts = parts_of(scratch);
  bool going = true;
  // Each move is made on a fresh copy, where the parts have the same positions.
  const auto offer = [&](const std::function<void(Program&, const Parts&)>& move) {
    if (!going) return;
    Program copy = program;
    move(copy, parts_of(copy));
    const std::string text = to_text(copy);
    if (syntax::parse_program(text)) going = visit(text);
  };

  for (std::size_t f = 0; f < program.functions.size(); ++f) {
    offer([&](Program& copy, const Parts&) {
      copy.functions.erase(copy.functions.begin() + static_cast<std::ptrdiff_t>(f));
    });
  }
  for (std::size_t b = 0; b < parts.blocks.size(); ++b) {
    for (std::size_t s = 0; s < parts.blocks[b]->size(); ++s) {
      const Statement& statement = (*parts.blocks[b])[s];
      std::vector<Block> replacements = {{}, {Statement{}}};
      if (!statement.body.empty()) replacements.push_back(statement.body);
      if (!statement.otherwise.empty()) replacements.push_back(statement.otherwise);
      for (const Block& with : replacements)
        offer([&](Program&, const Parts& own) { splice(*own.blocks[b], s, with); });
    }
  }
  for (std::size_t e = 0; e < parts.expressions.size(); ++e) {
    std::vector<Expression> replacements = {
        {Operator::truth, "true"}, {Operator::number, "0"}, {Operator::number, "1"}};
    replacements.insert(replacements.end(), parts.expressions[e]->operands.begin(),
                        parts.expressions[e]->operands.end());
    for (const Expression& with : replacements) offer([&](Program&, const Parts& own) { *own.expressions[e] = with; });
  }
}

}  // namespace arden::fuzz::hoare
