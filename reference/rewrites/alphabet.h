// One letter for each set of characters that some patterns cannot tell apart, in any flavor.
#pragma once

#include <vector>

#include "reference/matching/term.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::rewrites {

// That holds of literals, classes and assertions. A backreference can tell any two characters apart, and \X more
// than this knows of.
matching::Word alphabet_of(const std::vector<syntax::Pattern>& patterns, Flavor flavor);

}  // namespace arden::reference::rewrites
