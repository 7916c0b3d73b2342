// The verifier, for callers that hold a tree already and want the KAT side of the proof too.
#pragma once

#include <functional>
#include <string>

#include "arden/hoare.h"
#include "optimized/hoare/prover.h"
#include "optimized/kat/solver.h"
#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

struct Verification {
  HoareReport report;
  syntax::KatProblem problem;  // the claim with its assertions erased, and Γ
  kat::Decision decision;
  // Why the decision does not show that the claim follows from Γ. It does for every program unless Arden has a fault,
  // and nothing is verified otherwise.
  std::string fault;
};

using KatSolver = std::function<Result<kat::Decision>(const syntax::KatProblem&, const kat::Settings&)>;

// `program` must come from the parser. Tests put a faulty `solver` in the place of the real one.
Result<Verification> verify(const syntax::Program& program, Prover& prover, const KatSolver& solver = nullptr);

// What users are told: a fault is an error.
Result<Verification> unless_faulty(Verification verification);

}  // namespace arden::optimized::hoare
