// The definition of L(r), cut off at a length: the oracle of the oracles.
#pragma once

#include <cstddef>
#include <set>

#include "reference/regex/regexp.h"

namespace arden::reference::regex {

using Language = std::set<Word>;

// The words of L(r) that have at most `max_length` letters.
Language language(const Regexp& r, std::size_t max_length);

}  // namespace arden::reference::regex
