// Termination by a lexicographic order, found greedily: take any measure that rises at none of the remaining calls,
// and strike out the calls at which it falls from a value that is not negative. Striking out a call never spoils a
// measure, so the order of trying them does not matter.
//
// The measures are the size of each integer parameter, and the gap of each comparison in the body. While Z3 checks
// them it knows nothing of the function itself.
#include "optimized/hoare/functions.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "optimized/hoare/smt.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

class TerminationProof {
 public:
  TerminationProof(const syntax::Program& program, const syntax::Function& function, Prover& prover)
      : function_(function),
        prover_(prover),
        translator_(program, store_),
        opaque_(declare_function(program, function)) {
    for (const auto& [name, sort] : function.parameters) {
      if (sort == syntax::Sort::integer) measures_.push_back("(abs l." + name + ")");
    }
    gather(function.body, true);
  }

  bool is_recursive() const { return !calls_.empty(); }

  void complete() {
    while (!calls_.empty()) {
      if (std::ranges::any_of(measures_, [&](const std::string& measure) { return strikes_out_a_call(measure); }))
        continue;
      if (unsure_) give_up("Z3 could not decide whether a function terminates");
      throw Error{Error::Cause::invalid,
                  fmt::format("cannot show that {} terminates: at this call, no parameter gets closer to 0 or to a "
                              "bound that {} tests with < <= > or >=",
                              function_.name, function_.name),
                  calls_.front()->span.offset, calls_.front()->span.length};
    }
  }

 private:
  // Returns whether `e` calls the function. A measure must not, and must have no quantified variable.
  bool gather(const Expression& e, bool measurable) {
    const bool is_call = e.op == Operator::call && e.name == function_.name;
    if (is_call) calls_.push_back(&e);
    bool recurses = is_call;
    for (const Expression& operand : e.operands) {
      recurses |= gather(operand, measurable && e.op != Operator::for_all && e.op != Operator::exists);
    }
    const bool compares =
        e.op == Operator::less || e.op == Operator::at_most || e.op == Operator::greater || e.op == Operator::at_least;
    if (compares && measurable && !recurses) {
      const std::string gap =
          fmt::format("(- {} {})", translator_.term(e.operands[0]), translator_.term(e.operands[1]));
      measures_.insert(measures_.end(), {gap, "(- " + gap + ")"});
    }
    return recurses;
  }

  bool strikes_out_a_call(const std::string& measure) {
    const auto never_rises = [&](const Expression* call) { return proves(call, measure, "(<= {} old)"); };
    const auto falls = [&](const Expression* call) { return proves(call, measure, "(and (< {} old) (<= 0 old))"); };
    return std::ranges::all_of(calls_, never_rises) && std::erase_if(calls_, falls) > 0;
  }

  // `relation` has a gap for the measure of the call's arguments.
  bool proves(const Expression* call, const std::string& measure, std::string_view relation) {
    std::string bindings;
    for (std::size_t i = 0; i < call->operands.size(); ++i) {
      bindings += fmt::format("(l.{} {})", function_.parameters[i].name, translator_.term(call->operands[i]));
    }
    const std::string next = bindings.empty() ? measure : fmt::format("(let ({}) {})", bindings, measure);
    const std::string claim = translator_.needs(function_.body, [&](const Expression& part) {
      return &part == call ? fmt::format(fmt::runtime(relation), next) : "";
    });
    const Satisfiable violated =
        prover_.check(fmt::format("{}(assert (let ((old {})) (not {})))", opaque_, measure, claim));
    unsure_ |= violated == Satisfiable::unknown;
    if (prover_.time_left().count() == 0) give_up("the time limit was reached");
    return violated == Satisfiable::no;
  }

  const syntax::Function& function_;
  Prover& prover_;
  const Store store_;
  const Translator translator_;
  const std::string opaque_;
  std::vector<std::string> measures_;
  std::vector<const Expression*> calls_;  // those that remain
  bool unsure_ = false;
};

}  // namespace

void define_functions(const syntax::Program& program, Prover& prover) {
  for (const syntax::Function& function : program.functions) {
    TerminationProof proof(program, function, prover);
    const bool recursive = proof.is_recursive();
    proof.complete();
    const auto definition = [&](std::size_t number) {
      return recursive ? define_recursive_function(program, function, number) : define_function(program, function);
    };
    prover.declare(definition(prover.program_number()), definition(0));
  }
}

}  // namespace arden::optimized::hoare
