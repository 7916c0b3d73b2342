// From a pattern as it was written to a term.
#pragma once

#include "reference/matching/term.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::matching {

// Under Order::choices, x* comes out as (?:x+)? if the least length of x is 0.
Term term_of(const syntax::Pattern& pattern, const Rules& rules);

// For Order::choices: the same with no repeats but x?, x* and x+. Copies of a group share its number.
//
//   x{2,4}   x x (?:x (?:x)?)?
//   x{3,}    x x x+
Term written_out(const Term& term);

}  // namespace arden::reference::matching
