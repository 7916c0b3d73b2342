// Inputs worth trying on patterns with backreferences, which no procedure here decides.
#pragma once

#include <string>
#include <vector>

#include "optimized/rewrites/decide.h"

namespace arden::diagnosis {

bool has_backreference(const syntax::Pattern& pattern);

// Those that each pattern matches, and that tell them apart, if a backreference is read as a copy of its group.
std::vector<std::string> guessed_inputs(const rewrites::Claim& claim);

// A backreference can tell apart letters that no class can. This adds a neighbour of each of the first few, and
// another case where a backreference folds.
std::u32string with_second_letters(std::u32string letters, const rewrites::Claim& claim);

}  // namespace arden::diagnosis
