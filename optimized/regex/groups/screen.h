// Passes over the places where backtracking soon shows that no match starts.
//
// A counted repeat such as .{0,100} can give a DFA a new state at nearly every byte. The backtracker counts instead of
// writing the repeat out, so with it in front the DFA reads little more than the matches.
#pragma once

#include "optimized/regex/groups/backtracker.h"

namespace arden::regex::find {

class Screen {
 public:
  Screen(const Source& source, std::unique_ptr<Script> script, const SpanLoops& loops, bool tiny_blocks)
      : engine_(source, std::move(script), loops, tiny_blocks), most_credit_(tiny_blocks ? 16 : 1 << 14) {}

  void start(Bytes text) {
    engine_.start(text);
    passed_ = 0;
  }

  // No match starts from `at` up to the result. It stops trying past `until`, and while it is in debt.
  std::size_t next(std::size_t at, std::size_t until) {
    for (; at < until; at = engine_.after_failure(at)) {
      at = engine_.next_start(at);
      const std::size_t gained = at - std::exchange(passed_, std::max(at, passed_));
      if (at == passed_)
        credit_ = std::min(credit_ + steps_of_byte * static_cast<std::ptrdiff_t>(gained), most_credit_);
      if (credit_ < 0 || at >= until) break;
      const std::ptrdiff_t before = credit_;
      const Backtracker::Outcome outcome = engine_.attempt(at, credit_);
      steps += before - credit_;
      if (outcome != Backtracker::Outcome::none) break;
    }
    return at;
  }

  std::size_t steps = 0;  // that it has taken

 private:
  static constexpr std::ptrdiff_t steps_of_byte = 16;

  Backtracker engine_;
  std::ptrdiff_t most_credit_;
  std::ptrdiff_t credit_ = most_credit_;
  std::size_t passed_ = 0;  // Steps have been earned for the text up to here.
};

}  // namespace arden::regex::find
