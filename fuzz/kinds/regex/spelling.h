// The many ways to write one tree.
#pragma once

#include <string>

#include "arden/error.h"
#include "arden/flavor.h"
#include "fuzz/base/random.h"
#include "syntax/regex/pattern.h"

namespace arden::fuzz::patterns {

// As the printer has it, but with invisible characters as themselves, since \x{..} is a feature of its own.
std::string plain_spelling(const syntax::Pattern& pattern);
// That in re2, and the printer's text in another flavor. It fails if the flavor cannot say the pattern.
Result<std::string> plain_spelling(const syntax::Pattern& pattern, Flavor flavor);

// Text that parses to the same tree, with any of the escapes, named groups, and flags that change midway.
std::string random_spelling(const syntax::Pattern& pattern, Random& random);

}  // namespace arden::fuzz::patterns
