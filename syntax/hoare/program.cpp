#include "syntax/hoare/program.h"

#include <algorithm>

namespace arden::syntax {

const Function& function_named(const Program& program, std::string_view name) {
  return *std::ranges::find(program.functions, name, &Function::name);
}

}  // namespace arden::syntax
