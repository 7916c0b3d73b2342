// What all the methods of inference work on: the program, its stretches, and Z3 until a deadline.
#pragma once

#include <map>
#include <string>

#include "optimized/hoare/evaluator.h"
#include "optimized/hoare/inference/linear.h"
#include "optimized/hoare/inference/stretches.h"
#include "optimized/hoare/prover.h"

namespace arden::optimized::hoare {

// What is said of each open point.
using Facts = std::map<PointId, Expressions>;

struct Inquiry {
  const syntax::Program& program;
  const Encoding& encoding;
  Prover& prover;
  Clock::time_point deadline;  // of the method at work
  Stretches stretches;

  bool in_time() const { return Clock::now() < deadline; }

  std::string formula(const Expressions& conditions, const Store& store = {}) const;
  // The assertion that the user wrote there, or else the facts.
  std::string premise(PointId point, const Facts& facts) const;

  Satisfiable check(const std::string& formula) const;
  // Whether a state that satisfies `given` can take the passage and then break one of `goals`.
  Satisfiable check_escape(const Passage& passage, const std::string& given, const Expressions& goals) const;

  // The state in the model of the last check. It is read as it is needed, so it is of use until the next one.
  Evaluator model() const { return {program, values_in_model(program, prover)}; }
  // Takes the state from a point to the next one that has an assertion. Nothing if it cannot be evaluated.
  std::optional<PointId> advance(PointId from, Evaluator& state) const;
};

const syntax::Expression& condition_of_loop(const Encoding& encoding, PointId loop);
// Empty if the state does not settle it.
std::optional<bool> truth_in(Evaluator& state, const syntax::Expression& condition);

}  // namespace arden::optimized::hoare
