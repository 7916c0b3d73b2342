// A program is verified when Z3 has proved Γ about its real assignments, its claim follows from Γ in KAT, and Z3
// agrees with the KAT solver on the atoms that Γ leaves.
#include "optimized/hoare/verifier.h"

#include <utility>

#include "optimized/hoare/atom_check.h"
#include "optimized/hoare/counterexample.h"
#include "optimized/hoare/functions.h"
#include "optimized/hoare/smt.h"
#include "optimized/hoare/violations.h"
#include "syntax/hoare/parser.h"

namespace arden::optimized::hoare {
namespace {

HoareReport discharge(const syntax::Program& program, const Encoding& encoding, Prover& prover) {
  HoareReport report;
  Definitions definitions;
  const std::vector<Violation> violations = violations_of(program, encoding, definitions, prover);
  report.obligations = violations.size();
  for (const auto& [obligation, formulas] : violations) {
    std::optional<FailedObligation> failure;
    std::string doubt;
    for (auto formula = formulas.begin(); formula != formulas.end() && !failure; ++formula) {
      if (prover.time_left().count() == 0) {
        doubt = "the time limit was reached";
        break;
      }
      const Query query = definitions.query(*formula);
      const Satisfiable violated = prover.check(query.commands);
      if (violated == Satisfiable::yes) failure = counterexample(program, encoding, obligation, query, prover);
      if (violated == Satisfiable::yes) doubt = "Z3 gave a counterexample that evaluation does not confirm";
      if (violated == Satisfiable::unknown) doubt = "Z3 found neither a proof nor a counterexample";
    }
    if (failure) {
      report.failed.push_back(std::move(*failure));
    } else if (!doubt.empty()) {
      report.undecided.push_back({obligation, std::move(doubt)});
    }
  }
  const std::string precondition = Translator(program, {}).term(program.precondition);
  report.vacuous = prover.check("(assert " + precondition + ")", Prover::Effort::aside) == Satisfiable::no;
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

    HoareReport report = discharge(program, encoding, prover);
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
