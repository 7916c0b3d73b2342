// Whether every proof obligation of a program holds, by the textbook's weakest preconditions and Z3.
#pragma once

#include <chrono>

#include "arden/error.h"
#include "syntax/hoare/program.h"

namespace arden::reference::hoare {

// The error is `invalid` for a function that is not shown to terminate, and `exhausted` if Z3 does not know within
// the limit, which holds for each function and for the obligations together. Throws OutOfBudget.
//
// Where an invariant is left out, the question is whether one exists. That is settled only if a short run breaks an
// obligation, or if all runs are short.
Result<bool> obligations_hold(const syntax::Program& program, std::chrono::milliseconds limit);

}  // namespace arden::reference::hoare
