// Unicode's blocks. Each is a range for good, so \p{InGreek} is one more way to spell that range.
#pragma once

#include <optional>
#include <vector>

#include "syntax/regex/scanner.h"

namespace arden::syntax {

// The ranges of \p{InGreek} or \P{block=Greek}, if one comes next.
std::optional<std::vector<ClassItem>> read_block(PatternScanner& scanner);

}  // namespace arden::syntax
