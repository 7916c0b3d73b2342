// Copies of a pattern to compare it with.
#pragma once

#include "fuzz/base/random.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::rewriting {

// With up to `laws` rewrites that keep every match and group in the flavors that backtrack. In re2 and rust they fail
// inside a loop whose body can be empty, where it matters which choices a part is made of.
patterns::Pattern lawful_copy(const patterns::Pattern& pattern, std::size_t laws, Random& random);

// With one small change, which may or may not matter.
patterns::Pattern changed_copy(const patterns::Pattern& pattern, Random& random);

}  // namespace arden::fuzz::rewriting
