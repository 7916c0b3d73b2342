// Runs a program by following the members of Γ, in an evaluator's state.
#pragma once

#include <optional>

#include "optimized/hoare/encoding.h"
#include "optimized/hoare/evaluator.h"

namespace arden::optimized::hoare {

// Its members throw what the evaluator does.
class Execution {
 public:
  Execution(const Encoding& encoding, Evaluator& state) : encoding_(encoding), state_(state) {}

  // Gives the member that ends at the assertion.
  const Member& to_next_assertion(PointId from);
  // The assignment or the condition that was evaluated last.
  syntax::Span current() const { return current_; }

  // Empty if a quantifier leaves it open.
  std::optional<bool> is_false(const syntax::Expression& assertion);
  // The first conjunct that is_false found to be so.
  std::optional<TextRange> culprit() const { return culprit_; }

 private:
  const Member& step(PointId from);

  const Encoding& encoding_;
  Evaluator& state_;
  syntax::Span current_;
  std::optional<TextRange> culprit_;
};

}  // namespace arden::optimized::hoare
