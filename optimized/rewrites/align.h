// Proves a rewrite piece by piece, where it can.
//
// Most rewrites change a few small parts of a large pattern. If two parts give the same first result whatever follows
// them, either can stand for the other, and the automata of the whole are never built. That matters where long counts
// multiply the states. What is not proved here is left to the search on the whole.
#pragma once

#include "optimized/rewrites/terms.h"

namespace arden::rewrites {

// A term that can stand for `right` anywhere, and has as many of the parts of `left` as could be proved to fit.
TermId aligned(TermId left, TermId right, Terms& terms, Work& work);

// Whether the two have the same first result everywhere, by a brief search on what follows their common opening.
bool end_alike(TermId left, TermId right, Terms& terms, Work& work);

}  // namespace arden::rewrites
