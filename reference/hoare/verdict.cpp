#include "reference/hoare/verdict.h"

#include <algorithm>
#include <set>

#include "reference/budget.h"
#include "reference/hoare/formulas.h"

namespace arden::reference::hoare {
namespace {

using syntax::Block;
using syntax::Expression;
using syntax::Function;
using syntax::Operator;
using syntax::Statement;

constexpr Steps steps_to_unroll{20'000};

struct Obligations {
  const syntax::Program& program;
  // A loop with no invariant is unrolled for some turns, and `beyond` is asked of the runs that take more. With true
  // that asks too little, and with false too much.
  std::size_t turns = 0;
  Formula beyond;
  bool has_unrolled = false;
  std::vector<Formula> formulas;

  Formula of(const Expression& e) const { return formula_of(program, e); }

  Formula divisors_not_zero(const Expression& e) const {
    return wherever_evaluated(program, e, [&](const Expression& part) {
      const bool divides = part.op == Operator::divide || part.op == Operator::modulo;
      return divides ? list("distinct", {of(part.operands[1]), "0"}) : "true";
    });
  }

  Formula branching(const Expression& d, const Formula& then, const Formula& otherwise) const {
    return list("and", {divisors_not_zero(d), list("ite", {of(d), then, otherwise})});
  }

  // A cut asks only for itself, and must give all that follows.
  Formula cut(const Expression& a, const Formula& needed) {
    formulas.push_back(list("=>", {of(a), needed}));
    return of(a);
  }

  // wp(while d do P, c) = if d then wp(P, wp(while d do P, c)) else c
  Formula unrolled(const Statement& loop, const Formula& c) {
    has_unrolled = true;
    Formula rest = branching(loop.condition, beyond, c);
    for (std::size_t turn = 0; turn < turns; ++turn) rest = branching(loop.condition, wp(loop.body, rest), c);
    return rest;
  }

  // wp(P; Q, c) = wp(P, wp(Q, c))
  Formula wp(const Block& block, Formula c) {
    for (auto statement = block.rbegin(); statement != block.rend(); ++statement) c = wp(*statement, c);
    return c;
  }

  Formula wp(const Statement& s, const Formula& c) {
    switch (s.form) {
      case Statement::Form::assignment: {  // c[e/x], and c[store(a, i, e)/a]
        const bool to_cell = s.target.op == Operator::cell;
        const Formula x = of(to_cell ? s.target.operands[0] : s.target);
        const Formula e = to_cell ? list("store", {x, of(s.target.operands[1]), of(s.value)}) : of(s.value);
        return list("and", {divisors_not_zero(s.target), divisors_not_zero(s.value),
                            list("let", {"(" + list(x, {e}) + ")", c})});
      }
      case Statement::Form::assertion:  // a, provided a ⇒ c
        return cut(s.condition, c);
      case Statement::Form::branch:  // if d then wp(P, c) else wp(Q, c)
        return branching(s.condition, wp(s.body, c), wp(s.otherwise, c));
      case Statement::Form::loop:  // i, provided i ⇒ if d then wp(P, i) else c
        if (s.lacks_invariant) return unrolled(s, c);
        return cut(s.invariant, branching(s.condition, wp(s.body, of(s.invariant)), c));
      default:
        return c;
    }
  }
};

// A function terminates if some measures fall in lexicographic order at each of its calls to itself. The measures
// tried are |p| for an integer parameter, and l - r and r - l for each comparison of integers by < <= > or >= that
// is outside quantifiers and does not call the function.
struct Termination {
  const syntax::Program& program;
  const Function& function;
  std::vector<const Expression*> calls;
  std::set<Formula> measures;

  void survey(const Expression& e, bool quantified) {
    const std::size_t calls_before = calls.size();
    for (const Expression& operand : e.operands) {
      survey(operand, quantified || e.op == Operator::for_all || e.op == Operator::exists);
    }
    if (e.op == Operator::call && e.name == function.name) calls.push_back(&e);
    if (e.op >= Operator::less && e.op <= Operator::at_least && !quantified && calls.size() == calls_before) {
      const Formula l = formula_of(program, e.operands[0]);
      const Formula r = formula_of(program, e.operands[1]);
      measures.insert({list("-", {l, r}), list("-", {r, l})});
    }
  }

  // That `relation` holds between the measure before and after, whenever the call is made.
  Formula at_call(const Expression* call, const Formula& measure, const Formula& relation) const {
    std::string arguments = "(unused 0)";
    for (std::size_t i = 0; i < call->operands.size(); ++i) {
      arguments += list("local_" + function.parameters[i].name, {formula_of(program, call->operands[i])});
    }
    const Formula compared = list("let", {"((after " + list("let", {"(" + arguments + ")", measure}) + "))", relation});
    return list("let",
                {"((before " + measure + "))", wherever_evaluated(program, function.body, [&](const Expression& part) {
                   return &part == call ? compared : "true";
                 })});
  }

  std::optional<bool> decide(const std::string& declarations, std::chrono::milliseconds limit) {
    survey(function.body, false);
    for (const auto& [name, sort] : function.parameters) {
      if (sort == syntax::Sort::integer) measures.insert(list("abs", {"local_" + name}));
    }
    std::vector<Formula> questions;
    for (const Formula& measure : measures) {
      for (const Expression* call : calls) {
        questions.push_back(at_call(call, measure, "(<= after before)"));
        questions.push_back(at_call(call, measure, "(and (< after before) (>= before 0))"));
      }
    }
    const auto answers = are_valid(declarations + declare_opaque(program, function), questions, limit);

    // A measure that rises at no remaining call disposes of the calls at which it falls.
    std::set<std::size_t> remaining;
    for (std::size_t call = 0; call < calls.size(); ++call) remaining.insert(call);
    for (std::size_t turn = 0; turn < measures.size() * calls.size(); ++turn) {
      const std::size_t row = turn % measures.size() * calls.size();
      if (std::ranges::all_of(remaining, [&](std::size_t call) { return answers[2 * (row + call)] == true; })) {
        std::erase_if(remaining, [&](std::size_t call) { return answers[2 * (row + call) + 1] == true; });
      }
    }
    if (remaining.empty()) return true;
    return std::ranges::count(answers, std::optional<bool>()) > 0 ? std::nullopt : std::optional(false);
  }
};

}  // namespace

Result<bool> obligations_hold(const syntax::Program& program, std::chrono::milliseconds limit) {
  const tl::unexpected unknown(
      Error{Error::Cause::exhausted, "Z3 did not decide the reference's own obligations in time"});
  std::string declarations = declare_variables(program);
  for (const Function& function : program.functions) {
    const std::optional<bool> terminates = Termination{program, function}.decide(declarations, limit);
    if (!terminates) return unknown;
    if (!*terminates) {
      return tl::unexpected(Error{Error::Cause::invalid, "cannot show that " + function.name + " terminates",
                                  function.span.offset, function.span.length});
    }
    declarations += define(program, function);
  }

  bool has_unrolled = false;
  const auto all_valid = [&](std::size_t turns, const Formula& beyond) -> std::optional<bool> {
    Obligations obligations{program, turns, beyond};
    obligations.cut(program.precondition, obligations.wp(program.body, obligations.of(program.postcondition)));
    has_unrolled = obligations.has_unrolled;
    const auto answers = are_valid(declarations, obligations.formulas, limit, Extent::to_the_first_invalid);
    if (std::ranges::count(answers, std::optional(false)) > 0) return false;
    return std::ranges::count(answers, std::optional<bool>()) > 0 ? std::nullopt : std::optional(true);
  };
  try {
    for (const std::size_t turns : {1, 3, 6, 12}) {
      const Budget budget(has_unrolled ? steps_to_unroll : patient_budget);
      const std::optional<bool> for_short_runs = all_valid(turns, "true");
      if (!for_short_runs) return unknown;
      if (!*for_short_runs || !has_unrolled) return *for_short_runs;
      if (all_valid(turns, "false") == true) return true;
    }
  } catch (const OutOfBudget&) {
    if (!has_unrolled) throw;
  }
  return tl::unexpected(Error{Error::Cause::exhausted, "the reference infers no invariants, and no short run fails"});
}

}  // namespace arden::reference::hoare
