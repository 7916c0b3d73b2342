// The leaves that are neither a character nor a class: anchors, the dot, \N, \R and \X.
#pragma once

#include <optional>

#include "syntax/regex/scanner.h"

namespace arden::syntax {

std::optional<Pattern> read_anchor(PatternScanner& scanner);
std::optional<Pattern> read_wildcard(PatternScanner& scanner);

// An assertion with those of the flags that bear on it.
Assertion assertion_under(Assertion::Kind kind, bool escaped, FlagSet flags, const Grammar& grammar);

}  // namespace arden::syntax
