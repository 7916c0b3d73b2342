// Bounds the work of the reference without cluttering its equations.
//
// The papers' algorithms are exponential and deeply recursive. They call spend() as they go, and give up by
// exception when the innermost Budget on this thread is used up or the stack grows too deep.
#pragma once

#include <cstdint>
#include <stdexcept>

namespace arden::reference {

enum class Steps : std::uint64_t {};

// What one fuzzed case may take, and what a replayed case or a user's own question may take.
inline constexpr Steps quick_budget{300'000};
inline constexpr Steps patient_budget{100'000'000};

class OutOfBudget : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Steps spent under an inner budget count against the outer ones too.
class Budget {
 public:
  explicit Budget(Steps steps);
  ~Budget();
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;

 private:
  std::uint64_t held_back_;
  std::uintptr_t outer_stack_base_;
};

// A step stands for a few dozen nanoseconds or bytes. With no Budget in force, nothing is counted.
void spend(std::uint64_t steps = 1);

}  // namespace arden::reference
