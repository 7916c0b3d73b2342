#include "optimized/hoare/counterexample.h"

#include <fmt/core.h>

#include <algorithm>

#include "optimized/hoare/execution.h"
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
        evaluator_(program, values_in_model(program, prover)),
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
      const std::optional<bool> broken = breaks_obligation(static_cast<PointId>(origin.get_ui()));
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
  // Empty if a quantifier leaves it open.
  std::optional<bool> breaks_obligation(PointId start) {
    Execution execution(encoding_, evaluator_);
    try {
      const Member& last = execution.to_next_assertion(start);
      const syntax::Expression& assertion = *encoding_[last.to].assertion;
      if (!is_same({last.kind, range_of(assertion.span)}, failure_.obligation)) return false;
      const std::optional<bool> broken = execution.is_false(assertion);
      failure_.culprit = execution.culprit().value_or(failure_.culprit);
      return broken;
    } catch (const Evaluator::DividedByZero& division) {
      failure_.culprit = range_of(division.divisor);
      return is_same({Obligation::Kind::nonzero_divisor, range_of(execution.current())}, failure_.obligation);
    } catch (const Evaluator::QuantifierInStatement&) {
      return std::nullopt;
    }
  }

  const syntax::Program& program_;
  const Encoding& encoding_;
  Prover& prover_;
  Evaluator evaluator_;
  FailedObligation failure_;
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
