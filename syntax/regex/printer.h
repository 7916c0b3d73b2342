#pragma once

#include <string>

#include "syntax/regex/pattern.h"

namespace arden::syntax {

// Text that parses back to the same tree.
std::string to_text(const Pattern& pattern);

}  // namespace arden::syntax
