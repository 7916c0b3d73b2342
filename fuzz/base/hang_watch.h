// Tells a process group that hangs from one that is only waiting for its turn on a loaded machine.
//
// While some thread of the group is ready to run, the group is charged the CPU time that it gets. While all of them
// sleep, it is charged the time on the clock.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include "fuzz/base/deadline.h"

namespace arden::fuzz {

// What the processes of a group hold in memory together.
std::uint64_t resident_mib(int group);

class HangWatch {
 public:
  HangWatch(int group, std::chrono::nanoseconds limit);

  // When to stop waiting and call `has_expired`. A prompt answer comes before the first look, and costs none.
  Deadline next_look() const;
  bool has_expired();

 private:
  int group_;
  std::chrono::nanoseconds left_;
  Deadline last_look_;
  Deadline latest_;  // Ends the wait for a group that never gets its turn.
  std::chrono::nanoseconds between_looks_;
  std::optional<std::chrono::nanoseconds> cpu_time_;  // at the last look
};

}  // namespace arden::fuzz
