#pragma once

#include <optional>

#include "reference/budget.h"

namespace arden::diagnosis {

// The result of some work of the reference, or nothing if it runs out of steps.
template <class Work>
auto within(reference::Steps steps, Work work) -> std::optional<decltype(work())> {
  try {
    const reference::Budget budget(steps);
    return work();
  } catch (const reference::OutOfBudget&) {
    return std::nullopt;
  }
}

}  // namespace arden::diagnosis
