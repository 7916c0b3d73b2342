// Z3 as a child process.
//
// Z3 can overrun its own timeout, run out of memory or crash. Out here, a deadline is kept by killing it. The child
// also dies with the thread that started it, so none is ever left behind.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "optimized/hoare/limits.h"

namespace arden::optimized::hoare {

class Z3Process {
 public:
  explicit Z3Process(const std::string& program);
  ~Z3Process();
  Z3Process(const Z3Process&) = delete;
  Z3Process& operator=(const Z3Process&) = delete;

  // All that Z3 prints for these commands. Nothing if it died or missed the deadline; it is then of no further use.
  std::optional<std::string> run(std::string commands, Clock::time_point deadline) const;

 private:
  pid_t child_ = -1;
  int socket_ = -1;
};

}  // namespace arden::optimized::hoare
