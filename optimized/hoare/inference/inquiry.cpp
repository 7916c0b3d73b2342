#include "optimized/hoare/inference/inquiry.h"

#include <fmt/core.h>

#include "optimized/hoare/execution.h"

namespace arden::optimized::hoare {

std::string Inquiry::formula(const Expressions& conditions, const Store& store) const {
  std::string text = "(and true";
  for (const syntax::Expression& condition : conditions) text += " " + Translator(program, store).term(condition);
  return text + ")";
}

std::string Inquiry::premise(PointId point, const Facts& facts) const {
  if (!encoding[point].open) return Translator(program, {}).term(*encoding[point].assertion);
  const auto found = facts.find(point);
  return found == facts.end() ? "true" : formula(found->second);
}

Satisfiable Inquiry::check(const std::string& formula) const {
  return prover.check_guess(stretches.definitions.query(formula).commands, deadline);
}

Satisfiable Inquiry::check_escape(const Passage& passage, const std::string& given, const Expressions& goals) const {
  if (goals.empty()) return Satisfiable::no;
  return check(fmt::format("(and {} {} (not {}))", given, passage.taken, formula(goals, passage.store)));
}

std::optional<PointId> Inquiry::advance(PointId from, Evaluator& state) const {
  try {
    return Execution(encoding, state).to_next_assertion(from).to;
  } catch (const Evaluator::Stopped&) {
    return std::nullopt;
  }
}

const syntax::Expression& condition_of_loop(const Encoding& encoding, PointId loop) {
  return *encoding.members[encoding[loop].outgoing.front()].guards.front().condition;
}

std::optional<bool> truth_in(Evaluator& state, const syntax::Expression& condition) {
  try {
    state.renew();
    return state.assertion(condition);
  } catch (const Evaluator::Stopped&) {
    return std::nullopt;
  }
}

}  // namespace arden::optimized::hoare
