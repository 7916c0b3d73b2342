#include "fuzz/model/distinct.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace arden::fuzz {

Distinct::Distinct(std::string sketch) {
  const auto is_rank = [](char each) { return each >= zero && each <= zero + 65 - index_bits; };
  if (sketch.size() == registers_.size() && std::ranges::all_of(sketch, is_rank)) registers_ = std::move(sketch);
}

void Distinct::add(std::uint64_t hash) {
  char& kept = registers_[hash % registers_.size()];
  kept = std::max(kept, static_cast<char>(zero + 1 + std::countl_zero(hash | (registers_.size() - 1))));
}

std::uint64_t Distinct::estimate() const {
  const auto size = static_cast<double>(registers_.size());
  double sum = 0;
  for (const char each : registers_) sum += std::ldexp(1.0, zero - each);
  const double raw = 0.7213 / (1 + 1.079 / size) * size * size / sum;
  const auto unused = static_cast<double>(std::ranges::count(registers_, zero));
  return std::llround(raw <= 2.5 * size && unused > 0 ? size * std::log(size / unused) : raw);
}

Distinct& Distinct::operator+=(const Distinct& more) {
  std::ranges::transform(registers_, more.registers_, registers_.begin(),
                         [](char a, char b) { return std::max(a, b); });
  return *this;
}

}  // namespace arden::fuzz
