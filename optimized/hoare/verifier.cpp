// A program is verified when Z3 has proved Γ about its real assignments, its claim follows from Γ in KAT, and Z3
// agrees with the KAT solver on the atoms that Γ leaves.
#include "optimized/hoare/verifier.h"

#include <algorithm>
#include <utility>

#include "optimized/hoare/atom_check.h"
#include "optimized/hoare/discharge.h"
#include "optimized/hoare/functions.h"
#include "optimized/hoare/inference/invariants.h"
#include "optimized/hoare/smt.h"
#include "syntax/hoare/parser.h"
#include "syntax/hoare/printer.h"

namespace arden::optimized::hoare {
namespace {

// Each inferred invariant takes the place of the one that was left out, and is then an assertion like any other.
HoareReport infer_and_discharge(const syntax::Program& program, Encoding encoding, Prover& prover) {
  Inference inference = infer_invariants(program, encoding, prover);
  std::vector<InferredInvariant> invariants;
  for (auto& [point, invariant] : inference.invariants) {
    invariant.span = encoding[point].assertion->span;
    encoding[point].assertion = &invariant;
    invariants.push_back({range_of(invariant.span), to_text(invariant)});
  }
  std::ranges::sort(invariants, {}, [](const InferredInvariant& invariant) { return invariant.place.offset; });
  HoareReport report = discharge(program, encoding, inference.failures, prover);
  report.invariants = std::move(invariants);
  return report;
}

}  // namespace

Result<Verification> verify(const syntax::Program& program, Prover& prover, const KatSolver& solver) {
  try {
    prover.begin_program();
    prover.declare(declare_variables(program));
    define_functions(program, prover);
    Encoding encoding = encode(program);
    const kat::Settings settings{.options = {.time_limit = prover.time_left()}, .atoms = true};
    Result<kat::Decision> decision =
        solver ? solver(encoding.problem, settings) : kat::decide(encoding.problem, settings);
    if (!decision) give_up(decision.error().message);

    HoareReport report = infer_and_discharge(program, encoding, prover);
    std::string fault = decision->verdict.holds ? "" : "the claim does not follow from its assumptions";
    if (report.failed.empty() && report.undecided.empty() && fault.empty()) {
      fault = fault_in_atoms(encoding.problem, decision->atoms.value_or(syntax::constant(true)), prover).value_or("");
      if (fault.empty()) report.verdict = HoareVerdict::verified;
    }
    if (!report.failed.empty()) report.verdict = HoareVerdict::failed;
    return Verification{std::move(report), std::move(encoding.problem), std::move(*decision), std::move(fault)};
  } catch (Error& error) {
    return tl::unexpected(std::move(error));
  }
}

Result<Verification> unless_faulty(Verification verification) {
  if (verification.fault.empty()) return verification;
  return tl::unexpected(Error{Error::Cause::exhausted, "a fault in Arden: " + verification.fault});
}

}  // namespace arden::optimized::hoare

namespace arden {

struct HoareVerifier::Parts {
  optimized::hoare::Prover prover;
};

HoareVerifier::HoareVerifier(HoareOptions options) : parts_(new Parts{optimized::hoare::Prover(std::move(options))}) {}
HoareVerifier::HoareVerifier(HoareVerifier&& other) noexcept = default;
HoareVerifier& HoareVerifier::operator=(HoareVerifier&& other) noexcept = default;
HoareVerifier::~HoareVerifier() = default;

Result<HoareReport> HoareVerifier::verify(std::string_view program) {
  const Result<syntax::Program> parsed = syntax::parse_program(program);
  if (!parsed) return tl::unexpected(parsed.error());
  return optimized::hoare::verify(*parsed, parts_->prover)
      .and_then(optimized::hoare::unless_faulty)
      .map(&optimized::hoare::Verification::report);
}

}  // namespace arden
