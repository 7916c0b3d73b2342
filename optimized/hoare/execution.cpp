#include "optimized/hoare/execution.h"

#include <algorithm>

namespace arden::optimized::hoare {

const Member& Execution::to_next_assertion(PointId from) {
  const Member* last = &step(from);
  while (!encoding_[last->to].assertion) last = &step(last->to);
  return *last;
}

// Follows the one member whose guards hold.
const Member& Execution::step(PointId from) {
  const auto passes = [&](const Guard& guard) {
    current_ = guard.condition->span;
    return state_.condition(*guard.condition) == guard.holds;
  };
  const Member& member = encoding_.members[*std::ranges::find_if(encoding_[from].outgoing, [&](std::size_t position) {
    return std::ranges::all_of(encoding_.members[position].guards, passes);
  })];
  if (member.assignment) {
    current_ = member.assignment->span;
    state_.assign(*member.assignment);
  }
  return member;
}

std::optional<bool> Execution::is_false(const syntax::Expression& assertion) {
  if (assertion.op == syntax::Operator::conjunction) {
    const std::optional<bool> left = is_false(assertion.operands[0]);
    if (left == true) return true;
    const std::optional<bool> right = is_false(assertion.operands[1]);
    return right == false ? left : right;
  }
  const std::optional<bool> holds = state_.assertion(assertion);
  if (holds == false) culprit_ = range_of(assertion.span);
  return holds ? std::optional(!*holds) : std::nullopt;
}

}  // namespace arden::optimized::hoare
