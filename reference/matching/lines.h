// What ends a line in each flavor, and so what the dot takes and where each assertion holds.
#pragma once

#include "reference/matching/term.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::matching {

LetterTest test_of(const syntax::Dot& dot, const Rules& rules);
PositionTest test_of(const syntax::Assertion& assertion, const Rules& rules);

}  // namespace arden::reference::matching
