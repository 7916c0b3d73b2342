// About how many different texts were seen, in a few kilobytes that processes and shards can add up: HyperLogLog, of
// Flajolet, Fusy, Gandouet and Meunier. The error is about 2%.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace arden::fuzz {

class Distinct {
 public:
  Distinct() = default;
  // From `sketch()`. Any other text gives an empty count.
  explicit Distinct(std::string sketch);

  void add(std::uint64_t hash);
  std::uint64_t estimate() const;
  const std::string& sketch() const { return registers_; }

  Distinct& operator+=(const Distinct& more);
  bool operator==(const Distinct&) const = default;

 private:
  static constexpr int index_bits = 12;
  static constexpr char zero = '0';

  // Each is `zero` plus the rank of the rarest hash that fell into it.
  std::string registers_ = std::string(std::size_t{1} << index_bits, zero);
};

}  // namespace arden::fuzz
