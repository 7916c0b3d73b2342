// How a pattern is put to a rewriter.
#pragma once

#include "syntax/cases/case.h"

namespace arden::fuzz::kinds {

inline constexpr syntax::Field rewrite_fields[] = {{"flavor", &syntax::Case::flavor},
                                                   {"pattern", &syntax::Case::pattern, syntax::Field::Holds::pattern}};

inline constexpr syntax::Form rewrite_form{"rewrite", rewrite_fields};

inline constexpr syntax::Kind rewrite(rewrite_form);

}  // namespace arden::fuzz::kinds
