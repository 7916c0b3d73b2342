// Gives Z3 the user's functions, each only once it is known to terminate: f(n) = f(n) + 1 would prove anything.
#pragma once

#include "optimized/hoare/prover.h"
#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

// Throws an Error for a function that is not shown to terminate.
void define_functions(const syntax::Program& program, Prover& prover);

}  // namespace arden::optimized::hoare
