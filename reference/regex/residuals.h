// Module Residuals of Claude Marché's "Regular expression matching using residuals", in the Why3 gallery.
//
// As there, residuals are not simplified, so they grow quickly.
#pragma once

#include "reference/regex/regexp.h"

namespace arden::reference::regex {

// Whether ε is in L(r).
bool accepts_epsilon(const Regexp& r);

// An expression for {w | c·w ∈ L(r)}.
Regexp residual(const Regexp& r, Letter c);

// Whether w is in L(r).
bool decide_mem(WordView w, const Regexp& r);

}  // namespace arden::reference::regex
