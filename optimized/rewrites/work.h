// The limits on one decision.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

namespace arden::rewrites {

struct Limits {
  std::uint64_t steps = 600'000'000;  // What is stored costs a step for each byte or two, so this bounds memory too.
  std::uint64_t states = 2'000'000;   // of one search
  std::optional<std::chrono::milliseconds> time;
};

// Its text names the limit.
class GivenUp : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Work {
 public:
  explicit Work(const Limits& limits) : limits_(limits) {}

  // For an attempt that may be given up. What it spends is spent from `whole` too.
  Work(Work& whole, std::uint64_t steps) : limits_{.steps = steps, .states = whole.limits_.states}, whole_(&whole) {}

  void spend(std::uint64_t steps = 1) {
    spent_ += steps;
    if (spent_ > next_look_) look();
  }

  void allow_states(std::size_t states) const {
    if (states > limits_.states) throw GivenUp("the limit of " + std::to_string(limits_.states) + " states");
  }

  // Held while a function that calls itself is running.
  class Level {
   public:
    explicit Level(Work& work) : depth_(work.depth_) {
      if (depth_ == deepest) throw GivenUp("the limit of " + std::to_string(deepest) + " choices in a row");
      ++depth_;
    }
    ~Level() { --depth_; }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;

   private:
    std::size_t& depth_;
  };

 private:
  static constexpr std::size_t deepest = 4000;
  static constexpr std::uint64_t steps_between_looks = 4096;

  void look() {
    next_look_ = spent_ + steps_between_looks;
    if (whole_ != nullptr) whole_->spend(spent_ - passed_on_);
    passed_on_ = spent_;
    if (spent_ > limits_.steps) throw GivenUp("the limit of " + std::to_string(limits_.steps) + " steps");
    if (limits_.time && std::chrono::steady_clock::now() - began_ > *limits_.time) {
      throw GivenUp("the limit of " + std::to_string(limits_.time->count()) + " ms");
    }
  }

  Limits limits_;
  Work* whole_ = nullptr;
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
  std::uint64_t spent_ = 0;
  std::uint64_t passed_on_ = 0;
  std::uint64_t next_look_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace arden::rewrites
