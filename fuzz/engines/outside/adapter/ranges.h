// Sets of characters as lists of ranges, for writing out a class that a dialect lacks or understands differently.
#pragma once

#include <vector>

#include "syntax/regex/pattern.h"

namespace arden::fuzz::outside {

inline constexpr char32_t last_ascii = 0x7F;

using Ranges = std::vector<syntax::CodePointRange>;

bool needs_unicode_tables(const syntax::NamedClass& named);
// Of a class that needs no tables, and regardless of its negation.
Ranges members_of(const syntax::NamedClass& named);

bool contains(const Ranges& ranges, char32_t character);
// These two give sorted ranges that do not touch.
Ranges complement_of(Ranges ranges);
// Adds every other case of the ASCII letters among them, the Kelvin sign and the long s included.
Ranges with_other_cases(const Ranges& ranges);
// The parts that lie in `bounds`, cut at the ends of each bound.
Ranges parts_within(const Ranges& ranges, const Ranges& bounds);

}  // namespace arden::fuzz::outside
