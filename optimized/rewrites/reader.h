// From a pattern as it was written to a term.
#pragma once

#include "optimized/rewrites/terms.h"

namespace arden::rewrites {

// Without `keeps_groups`, a group is just its body. Throws GivenUp at a backreference.
TermId read_term(const syntax::Pattern& pattern, bool keeps_groups, Terms& terms);

}  // namespace arden::rewrites
