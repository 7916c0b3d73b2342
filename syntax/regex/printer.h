// Writes a tree as text that parses back to the same tree. That is not a translation: `$` stays `$`, whatever it means
// in the flavor. Groups get names only where a backreference needs them, or a chooser wants them.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "arden/error.h"
#include "arden/flavor.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

// Picks one of `count` spellings, count >= 2. Number 0 is always the plainest.
using Chooser = std::function<std::size_t(std::size_t count)>;

// If the flavor has no text for the tree, the error is `unsupported` and names what it lacks. A chooser is never
// offered a spelling that some versions read as something else.
Result<std::string> print_pattern(const Pattern& pattern, Flavor flavor, const Chooser& chooser = nullptr);

// In flavor re2, with no regard for the parser's limits. Throws std::invalid_argument for a tree beyond re2.
std::string to_text(const Pattern& pattern);

}  // namespace arden::syntax
