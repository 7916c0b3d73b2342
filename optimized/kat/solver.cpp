// Sets a problem up for the searches.
#include "optimized/kat/solver.h"

#include <algorithm>
#include <new>
#include <utility>

#include "optimized/kat/assumptions.h"
#include "optimized/kat/bisimulation.h"
#include "optimized/kat/evidence.h"
#include "optimized/kat/hypotheses.h"
#include "optimized/kat/sweep.h"
#include "syntax/kat/parser.h"

namespace arden::optimized::kat {
namespace {

TermSet side_of(TermSet side, std::initializer_list<TermId> further) {
  side.insert(side.end(), further);
  std::ranges::sort(side);
  side.erase(std::unique(side.begin(), side.end()), side.end());
  return side;
}

// In the form `as_written` this writes a certificate.
Decision decide_in(Terms::Form form, const syntax::KatProblem& problem, const Reduced& reduced,
                   const Settings& settings, Meter meter) {
  const Tuning tuning = settings.tuning.value_or(Tuning::of(settings.options.strategy));
  Circuit circuit(meter);
  Terms terms(circuit, meter, form);
  // Tests are ordered as they are met, and those of one assumption should be neighbours in a decision diagram.
  Hypotheses hypotheses = hypotheses_of(reduced.zeros, terms);
  const TermId left = terms.build(reduced.claim.left);
  const TermId right = terms.build(reduced.claim.right);
  const bool is_equation = reduced.claim.relation == syntax::Claim::Relation::equal;

  Decision decision;
  if (settings.atoms && !problem.assumptions.empty()) decision.atoms = condition_of(circuit, hypotheses.constraints);
  Diagrams diagrams(circuit, meter, tuning);
  Atoms atoms(circuit, diagrams, meter, tuning, std::move(hypotheses.constraints));
  Steps steps(circuit, diagrams, atoms, tuning, std::move(hypotheses.triples));
  Workspace space{tuning, meter, circuit, terms, atoms, steps};

  if (tuning.sweep && form == Terms::Form::simplified &&
      (terms.is_zero(right) || (is_equation && terms.is_zero(left)))) {
    if (const auto derivatives = prove_empty(space, terms.is_zero(right) ? left : right)) {
      decision.verdict.holds = true;
      decision.pairs = *derivatives;
      return decision;
    }
  }

  Bisimulation search(space);
  decision.verdict.witness = search.run(side_of(hypotheses.monitors, {left, is_equation ? left : right}),
                                        side_of(hypotheses.monitors, {right}));
  decision.verdict.holds = !decision.verdict.witness;
  decision.pairs = search.compared();
  if (form == Terms::Form::as_written) {
    decision.verdict.certificate = syntax::to_text(certificate_of(problem, space, search.relation()));
  }
  return decision;
}

}  // namespace

Result<Decision> decide(const syntax::KatProblem& problem, const Settings& settings) {
  const Meter meter(settings.options);
  const Result<Reduced> reduced = reduce(problem);
  if (!reduced) return tl::unexpected(reduced.error());
  try {
    Decision decision = decide_in(Terms::Form::simplified, problem, *reduced, settings, meter);
    // A certificate takes a second search, over terms that the checker can derive without knowing our laws.
    if (decision.verdict.holds && settings.options.certificate) {
      decision.verdict.certificate =
          decide_in(Terms::Form::as_written, problem, *reduced, settings, meter).verdict.certificate;
    }
    return decision;
  } catch (const LimitReached& limit) {
    return tl::unexpected(Error{.cause = Error::Cause::exhausted, .message = limit.message});
  } catch (const std::bad_alloc&) {
    return tl::unexpected(Error{.cause = Error::Cause::exhausted, .message = "the system is out of memory"});
  }
}

Result<Decision> decide(std::string_view claim, std::span<const std::string> assumptions, const Settings& settings) {
  const Result<syntax::KatProblem> problem = syntax::parse_problem(claim, assumptions);
  if (!problem) return tl::unexpected(problem.error());
  Result<Decision> decision = decide(*problem, settings);
  if (!decision && decision.error().text > 0) decision.error().length = assumptions[decision.error().text - 1].size();
  return decision;
}

}  // namespace arden::optimized::kat

arden::Result<arden::KatVerdict> arden::decide_kat(std::string_view claim, std::span<const std::string> assumptions,
                                                   const KatOptions& options) {
  auto decision = optimized::kat::decide(claim, assumptions, {.options = options});
  if (!decision) return tl::unexpected(std::move(decision).error());
  return std::move(decision->verdict);
}
