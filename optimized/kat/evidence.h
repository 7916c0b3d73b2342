// Turns the solver's tables back into syntax, for the trusted base to check.
#pragma once

#include <span>

#include "optimized/kat/relation.h"
#include "syntax/kat/certificate.h"

namespace arden::optimized::kat {

// The conjunction of guards that were built from trees, and so unfold to no more than those.
syntax::Condition condition_of(const Circuit& circuit, std::span<const Guard> conjuncts);

// The terms must be in the form `as_written`.
syntax::KatCertificate certificate_of(const syntax::KatProblem& problem, Workspace& space, const Relation& relation);

}  // namespace arden::optimized::kat
