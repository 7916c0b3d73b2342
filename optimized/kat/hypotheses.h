// Γ in the forms that the searches use.
//
// An assumption x = 0 is read off its linear form. The atoms that x accepts leave At^Γ. A transition by p under the
// guard b, to a term that accepts the atoms of c, is the triple `b p c = 0`. That is all of x unless it has strings of
// two or more actions; then `anything x anything` joins both sides, which is the e + u r u reduction for that x alone.
#pragma once

#include <vector>

#include "optimized/kat/relation.h"

namespace arden::optimized::kat {

struct Hypotheses {
  std::vector<Guard> constraints;
  TriplesByAction triples;
  TermSet monitors;  // They accept the strings that the rest of Γ rules out.
};

Hypotheses hypotheses_of(const std::vector<syntax::Term>& zeros, Terms& terms);

}  // namespace arden::optimized::kat
