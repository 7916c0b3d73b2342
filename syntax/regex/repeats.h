// The operators that repeat what stands before them.
#pragma once

#include <cstdint>
#include <optional>

#include "syntax/regex/scanner.h"

namespace arden::syntax {

struct Quantifier {
  std::uint32_t min = 0;
  std::optional<std::uint32_t> max;
  bool counted = false;
  bool exact = false;  // {n}
  bool lazy = false;
  bool possessive = false;
};

// * + ? or counts in braces, if one comes next.
std::optional<Quantifier> read_quantifier(PatternScanner& scanner);

// The ? or + that may follow it.
void read_quantifier_suffix(PatternScanner& scanner, Quantifier& quantifier);

}  // namespace arden::syntax
