// Ends the process, with a status of helper_protocol.h, when a library uses too much time, stack or memory. For a
// backtracking matcher that is a known limit and not a fault.
#pragma once

#include <chrono>

namespace arden::fuzz::outside {

// Call once, from main. Any other crash stays a crash.
void give_up_when_exhausted();

class CpuAllowance {
 public:
  explicit CpuAllowance(std::chrono::microseconds time);
  ~CpuAllowance();
  CpuAllowance(const CpuAllowance&) = delete;
  CpuAllowance& operator=(const CpuAllowance&) = delete;
};

}  // namespace arden::fuzz::outside
