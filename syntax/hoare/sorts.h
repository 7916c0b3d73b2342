// The static rules of while programs.
#pragma once

#include "syntax/hoare/program.h"

namespace arden::syntax {

// Tells locals from variables, and fills in the sorts and what each function reads. Rejects a program that uses an
// unknown function or uses one name in two ways.
void resolve_names_and_sorts(Program& program);

}  // namespace arden::syntax
