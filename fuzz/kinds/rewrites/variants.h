// Copies of a pattern to compare it with.
#pragma once

#include "fuzz/base/random.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::rewriting {

// With up to `laws` rewrites that keep every match and group, in each flavor but posix.
patterns::Pattern lawful_copy(const patterns::Pattern& pattern, std::size_t laws, Random& random);

// With one small change, which may or may not matter.
patterns::Pattern changed_copy(const patterns::Pattern& pattern, Random& random);

}  // namespace arden::fuzz::rewriting
