// Inputs worth trying on patterns with backreferences, which no procedure here decides.
#pragma once

#include <optional>
#include <string>

#include "optimized/rewrites/decide.h"
#include "reference/rewrites/pair.h"

namespace arden::diagnosis {

bool has_backreference(const syntax::Pattern& pattern);

// Tries inputs that each pattern matches, and that tell them apart, if a backreference is read as a copy of its group.
std::optional<reference::rewrites::Difference> difference_by_guessing(const rewrites::Claim& claim,
                                                                      const reference::rewrites::Pair& pair);

// A backreference can tell apart letters that no class can. This adds a neighbour of each of the first few, and
// another case where a backreference folds.
std::u32string with_second_letters(std::u32string letters, const rewrites::Claim& claim);

}  // namespace arden::diagnosis
