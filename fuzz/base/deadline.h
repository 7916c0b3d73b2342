#pragma once

#include <chrono>

namespace arden::fuzz {

using Deadline = std::chrono::steady_clock::time_point;

inline Deadline deadline_in(std::chrono::duration<double> time) {
  return std::chrono::steady_clock::now() + std::chrono::ceil<std::chrono::nanoseconds>(time);
}

inline bool has_passed(Deadline deadline) { return std::chrono::steady_clock::now() >= deadline; }

inline std::chrono::milliseconds time_until(Deadline deadline) {
  return std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
}

}  // namespace arden::fuzz
