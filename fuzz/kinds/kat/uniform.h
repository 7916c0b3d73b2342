// The terms of one size, counted exactly, so that they can be listed or drawn uniformly as in Table 1 of the paper.
//
//   b ::= 0 | 1 | t | !b | b & b | b | b          e ::= p | b | e + e | e e | e*
//
// The size of a term is the number of nodes in its tree under this grammar. Brackets do not count.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>

#include "fuzz/base/random.h"
#include "fuzz/kinds/kat/expr.h"
#include "fuzz/kinds/kat/vocabulary.h"

namespace arden::fuzz::kat {

// Making one takes time quadratic in the size: keep it for many draws.
class UniformTerms {
 public:
  explicit UniformTerms(Dimensions dimensions);

  syntax::Term draw(Random& random) const;
  // Every term once, in a fixed order. Returns false if the visitor did, which stops the walk.
  bool visit_all(const std::function<bool(const Expr&)>& visit) const;

 private:
  struct Counts;
  std::shared_ptr<const Counts> counts_;
};

}  // namespace arden::fuzz::kat
