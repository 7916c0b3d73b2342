#pragma once

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"
#include "syntax/hoare/program.h"

namespace arden::fuzz::hoare {

// A small program that is right by construction, with loops that leave their invariants out. Linear ones exist.
syntax::Program right_program_with_bare_loops(Features allowed, Random& random);

}  // namespace arden::fuzz::hoare
