// Keeps one use of a worker's time, such as shrinking or waiting on hangs, to a part of the whole.
#pragma once

#include "fuzz/base/deadline.h"

namespace arden::fuzz {

class TimeShare {
 public:
  void charge_since(Deadline start) { spent_ += std::chrono::steady_clock::now() - start; }
  // It has a head start, or a short list of cases would get no further than its first failure.
  bool is_over(double share) const {
    return spent_ > (std::chrono::steady_clock::now() - began_ + std::chrono::seconds(3)) * share;
  }

 private:
  Deadline began_ = std::chrono::steady_clock::now();
  std::chrono::nanoseconds spent_{};
};

}  // namespace arden::fuzz
