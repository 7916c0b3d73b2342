// What the text of a program suggests about its invariants.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "optimized/hoare/inference/inquiry.h"
#include "optimized/hoare/inference/shape.h"

namespace arden::optimized::hoare {

class Clues {
 public:
  explicit Clues(const Inquiry& inquiry);

  // Each number of the program, with its neighbours and their negatives.
  const std::set<mpz_class>& thresholds() const { return thresholds_; }
  bool is_linear() const { return is_linear_; }
  bool is_assigned(const std::string& variable) const { return assigned_.contains(variable); }
  // The variables at a point on which some obligation depends.
  const std::set<std::string>& live_at(PointId point) const { return live_.at(point); }

  // Its directions are the variables, their sums and differences, and what the program compares.
  Frame frame_at(PointId loop) const;
  // Ways to part the states into cases that exclude each other, the likeliest first.
  std::vector<Expressions> splits() const;
  // One split by all that the statements compare: a case for each combination in the states, and one for the rest.
  Expressions cells(const std::vector<Evaluator*>& states) const;
  // The conjuncts of the user's assertions.
  const Expressions& asserted() const { return asserted_; }
  // Those, as they are and for the end of the loop alone.
  Expressions conjectures_at(PointId loop) const;
  // Those with a counter in the place of an input, as y = fact(z) comes from y = fact(x).
  Expressions generalizations() const;

 private:
  void find_live_variables();
  void read(const syntax::Expression& expression, std::vector<Linear>& gaps);
  void read(const syntax::Statement& assignment);

  const Inquiry& inquiry_;
  std::set<mpz_class> thresholds_ = {-2, -1, 0, 1, 2};
  bool is_linear_ = true;
  std::set<std::string> assigned_;
  std::map<PointId, std::set<std::string>> live_;
  Expressions asserted_;
  std::vector<Linear> tested_gaps_;    // of the comparisons in statements
  std::vector<Linear> asserted_gaps_;  // of those in assertions
  std::vector<Linear> assigned_gaps_;  // x - e, for x := e
  Expressions remainders_;
  std::map<std::string, std::set<mpz_class>> strides_;  // each c of an x := x + c
};

}  // namespace arden::optimized::hoare
