// Other ways to write the same problem: awkward names, and other separators and blanks.
#pragma once

#include "fuzz/base/random.h"
#include "fuzz/kinds/kat/expr.h"

namespace arden::fuzz::kat {

// Different names stay different, though a test and an action may come to share one.
Expr renamed(const Expr& problem, Random& random);

// Usually as the printer writes it.
syntax::Case spelled(const Expr& problem, Random& random);

}  // namespace arden::fuzz::kat
