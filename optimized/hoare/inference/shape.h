// What some states have in common: linear equations, congruences, and a bound in each of some directions.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "optimized/hoare/evaluator.h"
#include "optimized/hoare/inference/lattice.h"
#include "optimized/hoare/inference/linear.h"

namespace arden::optimized::hoare {

// The terms that a shape relates, and the directions in which it bounds them.
class Frame {
 public:
  using Direction = std::vector<std::pair<std::size_t, mpz_class>>;  // positions of terms, and their factors

  explicit Frame(Expressions terms) : terms_(std::move(terms)) {}

  // Adds this direction and its opposite, unless it has a term that the frame lacks.
  void bound(const Linear& form);

  const Expressions& terms() const { return terms_; }
  const std::vector<Direction>& directions() const { return directions_; }
  Linear form_of(const Direction& direction) const;
  // May throw what the evaluator does.
  Coordinates coordinates_of(Evaluator& state) const;

 private:
  Expressions terms_;
  std::vector<Direction> directions_;
  std::set<Direction> known_;
};

mpz_class extent(const Frame::Direction& direction, const Coordinates& point);

class Shape {
 public:
  enum class Congruences { no, yes };

  // The frame must outlive the shape.
  explicit Shape(const Frame& frame) : frame_(&frame), bounds_(frame.directions().size()) {}

  bool is_empty() const { return lattice_.is_empty(); }
  const std::optional<mpz_class>& bound(std::size_t direction) const { return bounds_[direction].most; }
  void drop_bound(std::size_t direction) { bounds_[direction].most.reset(); }

  // Grows just enough to hold the point, which the sampled run with this number met. Whether it had to grow.
  bool include(const Coordinates& point, std::size_t run = 0);
  // A bound that only one run has reached is likely to be chance, and moves out to the next threshold.
  void doubt_lone_bounds(const std::set<mpz_class>& thresholds);
  // Like include, but a bound jumps to the next threshold, and goes after a few jumps. So all growth ends.
  bool widen(const Coordinates& point, const std::set<mpz_class>& thresholds);

  // Of a shape that is not empty, the simplest first.
  Expressions facts(Congruences congruences) const;

 private:
  struct Bound {
    std::optional<mpz_class> most;
    std::size_t run = 0;  // the first to reach it
    bool lone = true;
    int jumps = 0;
  };

  const Frame* frame_;
  Lattice lattice_;
  std::vector<Bound> bounds_;
};

}  // namespace arden::optimized::hoare
