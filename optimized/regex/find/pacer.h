// Chooses how the DFA goes through a long text, from what each way has lately cost. The costs are counted, not timed,
// so a search does the same each time it is run.
#pragma once

#include <algorithm>
#include <array>

#include "optimized/regex/find/tuning.h"

namespace arden::regex::find {

class Pacer {
 public:
  // The cycles for each byte that each pace takes at best.
  static constexpr std::array<double, 3> least_rates = {0, 2.2, 12};

  void charge(std::size_t cycles) { cycles_ += cycles; }
  void restart() { cycles_ = 0; }

  // All that was charged went on so many bytes at this pace.
  void learn(Pace pace, std::size_t bytes) {
    const double rate = static_cast<double>(std::exchange(cycles_, 0)) / static_cast<double>(bytes);
    // Texts change, so the other paces slowly regain favour and are tried again.
    for (std::size_t other = 0; other < rates_.size(); ++other)
      rates_[other] = std::max(rates_[other] * 0.99, least_rates[other]);
    double& known = rates_[static_cast<std::size_t>(pace)];
    known = std::exchange(last_, pace) == pace ? (known + rate) / 2 : rate;
  }

  Pace best(bool may_screen) const {
    return static_cast<Pace>(std::min_element(rates_.begin(), rates_.end() - (may_screen ? 0 : 1)) - rates_.begin());
  }

 private:
  std::array<double, 3> rates_ = least_rates;
  Pace last_ = Pace::changing;
  std::size_t cycles_ = 0;
};

}  // namespace arden::regex::find
