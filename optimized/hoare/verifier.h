// The verifier, for callers that hold a tree already and want the KAT side of the proof too.
#pragma once

#include <optional>

#include "arden/hoare.h"
#include "optimized/hoare/prover.h"
#include "optimized/kat/solver.h"
#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

struct Verification {
  HoareReport report;
  syntax::KatProblem problem;  // the claim with its assertions erased, and Γ
  // Whether the claim follows from Γ. It does for every program unless Arden has a fault, and nothing is verified
  // otherwise.
  kat::Decision decision;
};

// `program` must come from the parser.
Result<Verification> verify(const syntax::Program& program, Prover& prover);

}  // namespace arden::optimized::hoare
