// Patterns that are no more than a list of strings.
#pragma once

#include <optional>

#include "optimized/regex/needles/needles.h"
#include "optimized/regex/program/term.h"

namespace arden::regex::find {

// Needles that match exactly where the pattern does, in its order of preference, if there are such and not too many.
std::optional<Needles> spelled_out(const Source& source);

}  // namespace arden::regex::find
