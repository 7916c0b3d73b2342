// Live progress on standard error.
#pragma once

#include <chrono>
#include <string_view>

#include "fuzz/base/deadline.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

// On a terminal one line that changes, and elsewhere a new line now and then.
class Progress {
 public:
  explicit Progress(std::chrono::milliseconds planned);

  void show(const Counts& counts, std::string_view doing);
  // Prints text that stays.
  void announce(std::string_view text);
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count(); }

 private:
  std::chrono::milliseconds planned_;
  bool on_terminal_;
  Deadline started_ = std::chrono::steady_clock::now();
  Deadline next_line_ = started_ + std::chrono::seconds(1);
};

}  // namespace arden::fuzz
