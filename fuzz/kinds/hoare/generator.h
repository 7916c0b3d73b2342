// Random annotated programs that are right by construction.
#pragma once

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"
#include "syntax/hoare/program.h"

namespace arden::fuzz::hoare {

syntax::Program right_program(Features allowed, Random& random);

}  // namespace arden::fuzz::hoare
