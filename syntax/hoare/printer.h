#pragma once

#include <string>

#include "syntax/hoare/program.h"

namespace arden::syntax {

// Text that parses back to the same tree, with one statement a line and no more brackets than it needs.
std::string to_text(const Expression& expression);
std::string to_text(const Function& function);
std::string to_text(const Program& program);

}  // namespace arden::syntax
