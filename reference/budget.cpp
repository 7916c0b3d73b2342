#include "reference/budget.h"

#include <algorithm>
#include <limits>

namespace arden::reference {
namespace {

// Half of the usual 8 MiB, which leaves room to unwind and to destroy deep terms.
constexpr std::uintptr_t max_stack_bytes = std::uintptr_t{4} << 20;

thread_local std::uint64_t steps_left = std::numeric_limits<std::uint64_t>::max();
thread_local std::uintptr_t stack_base = 0;

std::uintptr_t stack_position() { return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)); }

}  // namespace

Budget::Budget(Steps steps)
    : held_back_(steps_left - std::min(steps_left, static_cast<std::uint64_t>(steps))), outer_stack_base_(stack_base) {
  steps_left -= held_back_;
  if (stack_base == 0) stack_base = stack_position();
}

Budget::~Budget() {
  steps_left += held_back_;
  stack_base = outer_stack_base_;
}

void spend(std::uint64_t steps) {
  if (stack_base == 0) return;
  if (steps > steps_left) throw OutOfBudget("the reference ran out of steps");
  if (stack_position() + max_stack_bytes < stack_base) throw OutOfBudget("the reference recursed too deeply");
  steps_left -= steps;
}

}  // namespace arden::reference
