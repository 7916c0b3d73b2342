#include "fuzz/kinds/hoare/numbers.h"

#include <fmt/core.h>
#include <gmpxx.h>

namespace arden::fuzz::hoare {
namespace {

mpz_class nonzero_operand(Random& random) {
  if (random.one_in(3)) return mpz_class(large_number(random), 10) | 1;
  return static_cast<int>(random.between(1, 12)) * (random.one_in(2) ? 1 : -1);
}

mpz_class value_of_operation(const mpz_class& left, char sign, const mpz_class& right) {
  mpz_class remainder;
  mpz_mod(remainder.get_mpz_t(), left.get_mpz_t(), right.get_mpz_t());  // never negative
  if (sign == '%') return remainder;
  if (sign == '/') return (left - remainder) / right;
  if (sign == '*') return left * right;
  if (sign == '-') return left - right;
  return left + right;
}

}  // namespace

std::string large_number(Random& random) {
  mpz_class number;
  const bool binary = random.percent(60);
  mpz_ui_pow_ui(number.get_mpz_t(), binary ? 2 : 10,
                binary ? random.pick({7, 8, 15, 16, 31, 32, 53, 63, 64, 128}) : random.near_power_of_two(64));
  if (!binary && random.one_in(2)) number *= random.between(2, 99);
  number += static_cast<int>(random.below(3)) - 1;
  return (random.one_in(4) ? "-" : "") + number.get_str();
}

WorkedSum worked_sum(bool may_divide, Random& random) {
  const mpz_class start = nonzero_operand(random);
  mpz_class value = start;
  std::string text = "@";
  for (std::size_t steps = random.between(1, 2); steps > 0; --steps) {
    const char sign = may_divide && random.percent(70) ? random.pick({'/', '%'}) : random.pick({'+', '-', '*'});
    const mpz_class right = nonzero_operand(random);
    text = fmt::format("({} {} {})", text, sign, right.get_str());
    value = value_of_operation(value, sign, right);
  }
  return {start.get_str(), text, value.get_str()};
}

}  // namespace arden::fuzz::hoare
