// The two ways to decide a claim under assumptions (section 6 of the paper). Both take e ≤ f as e + f = f, so a
// witness against it is accepted by the left side.
#pragma once

#include <optional>

#include "reference/kat/equiv.h"
#include "reference/kat/problem.h"

namespace arden::reference::kat {

// u r u, with r the sum of the assumptions and u the star of the sum of all actions: the guarded strings that the
// assumptions rule out.
Term ruled_out(const Problem& problem);

// e = f follows from the assumptions exactly when e + u r u = f + u r u. With no assumptions, this is plain equiv.
TermComparison decide_by_reduction(const Problem& problem);

// Nothing unless every assumption comes down to implications and triples.
std::optional<TermComparison> decide_by_equiv_a(const Problem& problem);

}  // namespace arden::reference::kat
