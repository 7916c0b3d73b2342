// Classes in brackets.
#pragma once

#include <cstddef>

#include "syntax/regex/scanner.h"

namespace arden::syntax {

// A class of these items, under the flags that hold where the scanner is. `start` is blamed if it cannot be.
Pattern class_under_flags(PatternScanner& scanner, std::vector<ClassItem> items, bool negated, std::size_t start);

// [...], inside `depth` groups and classes.
Pattern read_bracket_class(PatternScanner& scanner, std::size_t depth);

// What follows (?[, with the closing ]).
Pattern read_extended_class(PatternScanner& scanner, std::size_t depth);

// [:alpha:], if one comes next.
std::optional<NamedClass> read_posix_class(PatternScanner& scanner);

}  // namespace arden::syntax
