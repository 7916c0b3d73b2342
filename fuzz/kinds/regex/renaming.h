// Puts other letters in the place of some, in a tree and in an input.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

using Renaming = std::map<char32_t, char32_t>;

// In literals, and at the ends of ranges.
Pattern renamed(const Pattern& pattern, const Renaming& renaming);
// Bytes that are not UTF-8 stay.
std::string renamed(std::string_view input, const Renaming& renaming);

}  // namespace arden::fuzz::patterns
