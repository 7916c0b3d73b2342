// The compiler's flags for each file: those that the user gave, and those of a compile_commands.json.
#pragma once

#include "arden/error.h"
#include "cfront/clang/unit.h"
#include "syntax/flow/translation.h"

namespace arden::cfront {

// If the request has no flags and names no database, one is looked for above each file, and in a folder `build` there.
// A file that no database lists takes the flags of the other.
Result<syntax::flow::Both<Flags>> flags_for(const syntax::flow::Request& request);

}  // namespace arden::cfront
