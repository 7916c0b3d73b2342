// Holds one run of the solver to its limits of time and memory.
//
// The work is spread over many small loops, so they give up by exception. It never leaves the solver's entry point.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "arden/kat.h"

namespace arden::optimized::kat {

struct LimitReached {
  const char* message;
};

class Meter {
 public:
  explicit Meter(const KatOptions& options)
      : start_(std::chrono::steady_clock::now()), time_limit_(options.time_limit), bytes_left_(options.memory_limit) {}

  // One step of well under a microsecond.
  void tick() {
    if (ticks_++ % ticks_between_looks == 0) check_time();
  }

  void check_time() const {
    if (late()) throw LimitReached{"the time limit was reached"};
  }

  bool late() const {
    return time_limit_ && std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() -
                                                                                start_) >= *time_limit_;
  }

  // Accounts for an entry of a table. A table that doubles holds its old and its new storage at once, so an entry
  // is charged three times over.
  void charge(std::size_t bytes) {
    tick();
    if (bytes * slack > bytes_left_) throw LimitReached{"the memory limit was reached"};
    bytes_left_ -= bytes * slack;
  }

  void refund(std::size_t bytes) { bytes_left_ += bytes * slack; }

 private:
  static constexpr std::uint32_t ticks_between_looks = 4096;
  static constexpr std::size_t slack = 3;

  std::chrono::steady_clock::time_point start_;
  std::optional<std::chrono::milliseconds> time_limit_;
  std::size_t bytes_left_;
  std::uint32_t ticks_ = 0;
};

}  // namespace arden::optimized::kat
