// rust-gkat's files: two while programs as S-expressions, and whether they are equivalent.
#pragma once

#include <string_view>

#include "arden/error.h"
#include "syntax/cases/case.h"

namespace arden::fuzz {

// A kat case, with the recorded verdict as its `expect`.
Result<syntax::Case> parse_gkat(std::string_view text);

}  // namespace arden::fuzz
