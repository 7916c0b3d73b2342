// Figure 1 of Kwangkeun Yi, "Correct Programming Guided By Inductive Refinement" (2009).
//
// Each of its 22 equations is one case, numbered !1 to !11 and †1 to †11 in the order of the figure. The figure has
// no ∅, and gives c r2 ! c·s for equal letters only. The cases that fill those gaps are marked "added".
#pragma once

#include "reference/regex/regexp.h"

namespace arden::reference::regex {

// r!s: whether s is in L(r).
bool matches(const Regexp& r, WordView s);

// r†c: expressions for the words of L(r) that start with c, with the c removed.
RegexpSet dagger(const Regexp& r, Letter c);

}  // namespace arden::reference::regex
