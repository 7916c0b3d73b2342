#include "diagnosis/diagnosis.h"

#include <algorithm>
#include <chrono>
#include <utility>

#include "diagnosis/within.h"
#include "optimized/hoare/verifier.h"
#include "reference/kat/decide.h"
#include "syntax/hoare/parser.h"
#include "syntax/kat/printer.h"

namespace arden::diagnosis {
namespace {

constexpr reference::Steps steps_for_a_count{30'000'000};
constexpr std::chrono::milliseconds time_to_find_runs{5'000};

Explanation explanation_of(const syntax::Program& program, const optimized::hoare::Verification& verification) {
  namespace kat = reference::kat;
  auto [triple, symbols] = reference::hoare::abstract(program);
  Explanation result{.symbols = std::move(symbols),
                     .claim = to_text(verification.problem.claim),
                     .claim_with_assertions = to_text(problem_of(triple, reference::hoare::Assertions::kept).claim),
                     .tests = names_of(verification.problem).tests.size(),
                     .symbolic_derivatives = verification.decision.pairs};
  for (const syntax::Claim& member : verification.problem.assumptions) result.assumptions.push_back(to_text(member));
  if (result.tests > kat::max_listed_tests) return result;

  const kat::Problem problem = kat::normalize(verification.problem).value();
  result.surviving_atoms = within(
      steps_for_a_count, [&] { return allowed_atoms(problem.split.gamma, kat::all_atoms(result.tests)).size(); });
  result.pairs_by_equiv_a = within(steps_for_a_count, [&] { return decide_by_equiv_a(problem).value().pairs; });
  result.pairs_by_reduction = within(steps_for_a_count, [&] { return decide_by_reduction(problem).pairs; });
  return result;
}

}  // namespace

Result<Diagnosis> diagnose(std::string_view text, const HoareOptions& options, Explain explain) {
  const Result<syntax::Program> program = syntax::parse_program(text);
  if (!program) return tl::unexpected(program.error());
  optimized::hoare::Prover prover(options);
  const Result<optimized::hoare::Verification> verification =
      verify(*program, prover).and_then(optimized::hoare::unless_faulty);
  if (!verification) return tl::unexpected(verification.error());

  HoareOptions search = options;
  search.time_limit = std::min(prover.time_left(), time_to_find_runs);
  search.obligation_time_limit = search.time_limit / 3;
  Diagnosis diagnosis{verification->report,
                      {program->precondition.span.offset, program->precondition.span.length},
                      find_real_runs(*program, verification->report.failed, search)};
  if (explain == Explain::yes) diagnosis.explanation = explanation_of(*program, *verification);
  return diagnosis;
}

}  // namespace arden::diagnosis
