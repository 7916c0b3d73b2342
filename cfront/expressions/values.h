// Sets of the values of C's integer types, and what conversions do to them.
#pragma once

#include <clang-c/Index.h>

#include <vector>

#include "syntax/flow/graph.h"

namespace arden::cfront {

// Holds every value of a signed or an unsigned type of 64 bits.
using Wide = __int128;

// Both ends are included.
struct Interval {
  Wide low = 0;
  Wide high = 0;

  Wide size() const { return high - low + 1; }
};

using Values = std::vector<Interval>;

bool holds(const Values& values, Wide value);
// The x for which `x RELATION bound` is true.
Values satisfying(CXBinaryOperatorKind relation, Wide bound);
// The relation with its operands exchanged.
CXBinaryOperatorKind mirrored(CXBinaryOperatorKind relation);

// The value of a type, other than _Bool, that is congruent to this one.
Wide wrapped(Wide value, Interval type);
// The values of `from` that are among `values` once converted to `to`, which is no smaller.
Values before_conversion(const Values& values, Interval from, Interval to);

// As a graph has them: by their 64 bits, and with the ends of the type stretched to the ends of the range.
std::vector<syntax::flow::Range> ranges_of(const Values& values, Interval type);

}  // namespace arden::cfront
