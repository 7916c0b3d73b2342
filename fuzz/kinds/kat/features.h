// What a KAT problem uses.
#pragma once

#include "fuzz/model/feature.h"
#include "syntax/kat/term.h"

namespace arden::fuzz::kat {

// An assumption that is refused adds no feature of its own.
Features features_of(const syntax::KatProblem& problem);

bool has_refused_assumption(const syntax::KatProblem& problem);

}  // namespace arden::fuzz::kat
