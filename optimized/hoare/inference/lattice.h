// The least set of integer points that holds the given ones and is closed under p + q - r.
//
// Such a set is just what linear equations and congruences can describe (Granger, 1991), so it finds x = 2 * i and
// (x + y) % 3 = 1 alike. It is kept as one point and a basis of differences in Hermite's normal form.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace arden::optimized::hoare {

using Coordinates = std::vector<mpz_class>;

class Lattice {
 public:
  // factors · point + constant is a multiple of the modulus, which is 0 for an equation.
  struct Relation {
    Coordinates factors;
    mpz_class constant;
    mpz_class modulus;
  };

  bool is_empty() const { return !origin_; }
  // Whether the point was not yet in the set.
  bool add(Coordinates point);
  // Of a set that is not empty. An equation gives a later coordinate in terms of earlier ones.
  std::vector<Relation> relations() const;

 private:
  void reduce();
  Relation relation_from(const std::vector<mpq_class>& factors, bool is_equation) const;

  std::optional<Coordinates> origin_;
  std::map<std::size_t, Coordinates> basis_;  // by the first column that is not 0
};

}  // namespace arden::optimized::hoare
