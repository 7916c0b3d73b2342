// The limits that flavors put on the length of a look-behind.
#pragma once

#include "syntax/regex/scanner.h"

namespace arden::syntax {

// Blames what was read since `start`.
void check_look_behind(PatternScanner& scanner, const LookAround& look, std::size_t start);

}  // namespace arden::syntax
