#include "optimized/hoare/counterexample.h"

#include <fmt/core.h>

#include <algorithm>

#include "optimized/hoare/evaluator.h"
#include "optimized/hoare/smt.h"
#include "optimized/hoare/violations.h"

namespace arden::optimized::hoare {
namespace {

// The largest number in a model that is easy to follow by hand.
constexpr int small_number = 9;

class ModelRun {
 public:
  ModelRun(const syntax::Program& program, const Encoding& encoding, const Obligation& obligation, Prover& prover)
      : program_(program),
        encoding_(encoding),
        prover_(prover),
        evaluator_(program, prover),
        failure_{obligation, obligation.range} {}

  std::optional<FailedObligation> run(const Query& query) {
    const mpz_class origin = prover_.value_of(origin_constant).value_or(-1);
    if (origin < 0 || origin >= encoding_.points.size()) return std::nullopt;
    const Point& start = encoding_.points[origin.get_ui()];
    try {
      for (const std::string& name : query.variables) {
        if (program_.variables.at(name) == syntax::Sort::integer) evaluator_.initial(name);
      }
      if (!start.assertion) return std::nullopt;
      const std::optional<bool> admitted = evaluator_.assertion(*start.assertion);
      const std::optional<bool> broken = breaks_obligation(start);
      if (admitted == false || broken == false) return std::nullopt;
      failure_.reproduced = admitted && broken;
    } catch (const Evaluator::Unreadable&) {
      return std::nullopt;
    }
    failure_.start = range_of(start.assertion->span);
    failure_.values = evaluator_.values_read();
    return failure_;
  }

 private:
  bool is_the_obligation(Obligation::Kind kind, syntax::Span span) const {
    return kind == failure_.obligation.kind && span.offset == failure_.obligation.range.offset;
  }

  // Empty if a quantifier leaves it open.
  std::optional<bool> breaks_obligation(const Point& start) {
    try {
      const Member* last = &step(start);
      while (!encoding_[last->to].assertion) last = &step(encoding_[last->to]);
      const syntax::Expression& assertion = *encoding_[last->to].assertion;
      return is_the_obligation(last->kind, assertion.span) ? is_false(assertion) : false;
    } catch (const Evaluator::DividedByZero& division) {
      failure_.culprit = range_of(division.divisor);
      return is_the_obligation(Obligation::Kind::nonzero_divisor, current_);
    } catch (const Evaluator::QuantifierInStatement&) {
      return std::nullopt;
    }
  }

  // Follows the one member whose guards hold.
  const Member& step(const Point& point) {
    const auto passes = [&](const Guard& guard) {
      current_ = guard.condition->span;
      return evaluator_.condition(*guard.condition) == guard.holds;
    };
    const Member& member = encoding_.members[*std::ranges::find_if(point.outgoing, [&](std::size_t position) {
      return std::ranges::all_of(encoding_.members[position].guards, passes);
    })];
    if (member.assignment) {
      current_ = member.assignment->span;
      evaluator_.assign(*member.assignment);
    }
    return member;
  }

  // Blames the first conjunct that is false.
  std::optional<bool> is_false(const syntax::Expression& assertion) {
    if (assertion.op == syntax::Operator::conjunction) {
      const std::optional<bool> left = is_false(assertion.operands[0]);
      if (left == true) return true;
      const std::optional<bool> right = is_false(assertion.operands[1]);
      return right == false ? left : right;
    }
    const std::optional<bool> holds = evaluator_.assertion(assertion);
    if (holds == false) failure_.culprit = range_of(assertion.span);
    return holds ? std::optional(!*holds) : std::nullopt;
  }

  const syntax::Program& program_;
  const Encoding& encoding_;
  Prover& prover_;
  Evaluator evaluator_;
  FailedObligation failure_;
  syntax::Span current_;  // the assignment or the condition being evaluated
};

bool has_large_number(const FailedObligation& failure) {
  return std::ranges::any_of(failure.values, [](const Binding& binding) {
    return binding.index.empty() && abs(mpz_class(binding.value)) > small_number;
  });
}

}  // namespace

std::optional<FailedObligation> counterexample(const syntax::Program& program, const Encoding& encoding,
                                               const Obligation& obligation, const Query& query, Prover& prover) {
  std::optional<FailedObligation> first = ModelRun(program, encoding, obligation, prover).run(query);
  if (first && !has_large_number(*first)) return first;

  std::string bounded = query.commands;
  for (const std::string& name : query.variables) {
    if (program.variables.at(name) != syntax::Sort::integer) continue;
    bounded += fmt::format("(assert (<= (- {0}) {1} {0}))", small_number, term_of_variable(name));
  }
  if (prover.check(bounded, Prover::Effort::aside) != Satisfiable::yes) return first;
  std::optional<FailedObligation> second = ModelRun(program, encoding, obligation, prover).run(query);
  return second ? second : first;
}

}  // namespace arden::optimized::hoare
