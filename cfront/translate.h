// Translates the functions that two C files have in common into flow graphs.
#pragma once

#include "syntax/flow/translation.h"

namespace arden::cfront {

// Recurses as deep as the C is nested, as Clang does, so it needs a large stack.
syntax::flow::Reply translate(const syntax::flow::Request& request);

}  // namespace arden::cfront
