// Seeded choices that are the same on every platform, which the standard distributions are not.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <utility>

namespace arden::fuzz {

enum class Seed : std::uint64_t {};

class Random {
 public:
  explicit Random(Seed seed) : state_(static_cast<std::uint64_t>(seed)) {}

  // SplitMix64
  std::uint64_t bits() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
    return mixed ^ (mixed >> 31);
  }

  Seed seed() { return Seed{bits()}; }
  std::size_t below(std::size_t bound) { return bound == 0 ? 0 : bits() % bound; }
  std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
  bool one_in(std::size_t times) { return below(times) == 0; }
  bool percent(std::size_t share) { return below(100) < share; }

  // A power of two or one of its neighbours, at most `most`: where thresholds and vector tails lie.
  std::size_t near_power_of_two(std::size_t most) {
    std::size_t exponents = 1;
    while ((std::size_t{1} << exponents) <= most) ++exponents;
    const std::size_t power = std::size_t{1} << below(exponents);
    const std::size_t near = power - 1 + below(4);
    return near < most ? near : most;
  }

  // A size from 1 to `most` at which a program might change its method: mostly on or beside a power of two or a round
  // number, and otherwise any small size.
  std::size_t threshold(std::size_t most) {
    if (percent(35)) return between(1, std::min<std::size_t>(most, one_in(5) ? 1100 : 130));
    const std::size_t octaves = std::bit_width(most - 1);
    std::size_t size = std::size_t{1} << between(octaves * 2 / 5, octaves);
    if (one_in(4) || size > most) {
      std::size_t decade = 1;
      while (decade * 10 <= std::min(size, most)) decade *= 10;
      size = decade * pick({1, 1, 2, 5});
    }
    return std::clamp<std::size_t>(size + pick({0, 1, 1, 2}), 2, most + 1) - 1;
  }

  template <class Range>
  auto pick(const Range& range) {
    return *std::next(std::begin(range), static_cast<std::ptrdiff_t>(below(std::size(range))));
  }

  template <class Value>
  Value pick(std::initializer_list<Value> values) {
    return values.begin()[below(values.size())];
  }

  template <class Range>
  void shuffle(Range& range) {
    for (std::size_t rest = std::size(range); rest > 1; --rest) std::swap(range[rest - 1], range[below(rest)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace arden::fuzz
