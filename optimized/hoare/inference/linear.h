// Sums of multiples of terms.
#pragma once

#include <gmpxx.h>

#include <map>
#include <string>

#include "optimized/hoare/inference/expressions.h"

namespace arden::optimized::hoare {

// A term is a variable, or any integer expression that is not linear, such as x % 2.
class Linear {
 public:
  struct Multiple {
    syntax::Expression term;
    mpz_class factor;  // never 0
  };

  Linear() = default;
  explicit Linear(const syntax::Expression& integer) { add(integer, 1); }
  // The left side of a comparison of integers, less its right side.
  static Linear gap_of(const syntax::Expression& comparison);

  Linear& add(const syntax::Expression& integer, const mpz_class& factor);
  Linear& add(const Linear& other, const mpz_class& factor);

  const std::map<std::string, Multiple>& multiples() const { return multiples_; }  // by the term's text
  const mpz_class& constant() const { return constant_; }

  // That this is `op` 0, as a person would write it: with no negative factor on either side.
  syntax::Expression compared(syntax::Operator op) const;
  // That this is a multiple of `modulus`.
  syntax::Expression divisible_by(const mpz_class& modulus) const;

 private:
  std::map<std::string, Multiple> multiples_;
  mpz_class constant_;
};

}  // namespace arden::optimized::hoare
