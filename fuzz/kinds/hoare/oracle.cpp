#include "fuzz/kinds/hoare/oracle.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "diagnosis/states.h"
#include "diagnosis/within.h"
#include "fuzz/kinds/hoare/edits.h"
#include "fuzz/kinds/hoare/evidence.h"
#include "reference/checks/atom_set.h"
#include "reference/hoare/symbols.h"
#include "reference/hoare/verdict.h"
#include "reference/kat/decide.h"
#include "syntax/display.h"
#include "syntax/hoare/parser.h"
#include "syntax/hoare/printer.h"

namespace arden::fuzz::hoare {
namespace {

using diagnosis::breaks;
using diagnosis::within;
using reference::Check;
using reference::hoare::Event;
using reference::hoare::Run;
using reference::hoare::State;

constexpr std::size_t most_tests_for_explicit_atoms = 6;
constexpr std::size_t sampled_runs = 48;
constexpr reference::Steps fuel_of_a_sampled_run{10'000};

syntax::KatProblem erased_problem(const syntax::Program& program) {
  return problem_of(reference::hoare::abstract(program).triple, reference::hoare::Assertions::erased);
}

bool claim_fails_by_either_method(const syntax::Program& program) {
  const syntax::KatProblem written = erased_problem(program);
  if (names_of(written).tests.size() > most_tests_for_explicit_atoms) return false;
  const reference::kat::Problem problem = reference::kat::normalize(written).value();
  return !decide_by_equiv_a(problem).value().equal() || !decide_by_reduction(problem).equal();
}

struct Samples {
  std::vector<Event> breaches;  // The first of each run. It breaks an obligation, since all before it held.
  bool precondition_met = false;
};

// Whole runs, and runs from one cut to the next.
Samples sample_runs(const syntax::Program& program, Random random) {
  Samples samples;
  const std::vector<const syntax::Expression*> cuts = reference::hoare::cuts_of(program);
  for (std::size_t i = 0; i < sampled_runs; ++i) {
    const bool whole = i % 3 == 0;
    const syntax::Expression& cut = whole ? program.precondition : *random.pick(cuts);
    State state = diagnosis::random_state(program, cut, [&](std::size_t sides) { return random.below(sides); });
    const Run sample = whole ? run(program, std::move(state), fuel_of_a_sampled_run)
                             : run_stretch(program, cut, std::move(state), fuel_of_a_sampled_run);
    samples.precondition_met |= whole && sample.ending != Run::Ending::excluded;
    // Past an assertion that is unsettled, a run may rest on something false.
    const auto doubtful = std::ranges::find_if(sample.events, [](const Event& event) {
      return event.is_breach() || (event.kind != Event::Kind::assignment && !event.holds);
    });
    if (doubtful != sample.events.end() && doubtful->is_breach()) samples.breaches.push_back(*doubtful);
  }
  return samples;
}

std::string at_line(const Case& question, std::size_t offset) {
  return fmt::format("on line {}", syntax::place_of(question.program, offset).line);
}

Check check_failure(const syntax::Program& program, const FailedObligation& failure, reference::Steps fuel) {
  const std::vector<const syntax::Expression*> cuts = reference::hoare::cuts_of(program);
  const auto cut = std::ranges::find(cuts, failure.start.offset, [](const auto* e) { return e->span.offset; });
  if (cut == cuts.end()) return Check::invalid("starts from no assertion");
  const State state = diagnosis::state_of(failure.values);
  const Run stretch = run_stretch(program, **cut, state, fuel);
  if (!stretch.events.empty() && breaks(stretch.events.back(), failure.obligation)) return Check::valid();

  const bool excluded = within(fuel, [&] { return holds(program, **cut, state) == false; }).value_or(false);
  const bool settled = stretch.ending == Run::Ending::finished && stretch.events.back().holds;
  if (failure.reproduced && (excluded || settled)) return Check::invalid("does not happen from its values");
  return Check::unknown("");
}

Check check_kat_side(const syntax::Program& program, const Answer& answer, const std::optional<Evidence>& evidence) {
  const syntax::KatProblem problem = erased_problem(program);
  const Evidence expected = evidence_of(problem);
  if (evidence && evidence->claim != expected.claim) return Check::invalid("the claim is not " + expected.claim);
  if (evidence && evidence->assumptions != expected.assumptions) return Check::invalid("the assumptions are not Gen's");
  return answer.atoms ? reference::check_atom_formula(problem, *answer.atoms) : Check::valid();
}

std::chrono::milliseconds time_for_z3(reference::Steps budget) {
  return std::chrono::milliseconds(budget <= reference::quick_budget ? 250 : 10'000);
}

// With the invariants written in, the program is one that the reference can decide.
Check check_invariants(const syntax::Program& program, const std::vector<InferredInvariant>& invariants,
                       reference::Steps budget) {
  syntax::Program annotated = program;
  for (syntax::Block* block : parts_of(annotated).blocks) {
    for (syntax::Statement& loop : *block) {
      const auto given = std::ranges::find(invariants, loop.invariant.span.offset,
                                           [](const InferredInvariant& invariant) { return invariant.place.offset; });
      if (!loop.lacks_invariant || given == invariants.end()) continue;
      const Result<syntax::Expression> invariant = syntax::parse_assertion(given->text);
      if (!invariant) return Check::invalid("an inferred invariant cannot be read");
      loop.invariant = *invariant;
      loop.lacks_invariant = false;
    }
  }
  const Result<syntax::Program> resolved = syntax::parse_program(to_text(annotated));
  if (!resolved) return Check::invalid("an inferred invariant does not fit: " + resolved.error().message);
  const auto verdict =
      within(budget, [&] { return reference::hoare::obligations_hold(*resolved, time_for_z3(budget)); });
  if (!verdict || !*verdict) return Check::unknown("the reference could not check the inferred invariants");
  return **verdict ? Check::valid() : Check::invalid("the inferred invariants do not prove the program");
}

bool is_listed(const Event& breach, const HoareReport& report) {
  const auto broken = [&](const auto& entry) { return breaks(breach, entry.obligation); };
  return std::ranges::any_of(report.failed, broken) || std::ranges::any_of(report.undecided, broken);
}

}  // namespace

Answer reference_answer(const Case& question, reference::Steps budget) {
  const Result<syntax::Program> program = syntax::parse_program(question.program);
  if (!program) return Answer::refusal(program.error(), question);
  const auto verdict =
      within(budget, [&] { return reference::hoare::obligations_hold(*program, time_for_z3(budget)); });
  if (!verdict) return Answer::undecided("the reference ran out of steps");
  if (!*verdict && verdict->error().cause == Error::Cause::invalid) return Answer::refusal(verdict->error(), question);

  if (within(reference::quick_budget, [&] { return claim_fails_by_either_method(*program); }) == true) {
    return Answer::broken("equivA or the reduction says that the claim does not follow from Gen");
  }
  if (!*verdict) return Answer::refusal(verdict->error(), question);
  if (**verdict) {
    const Samples samples = sample_runs(*program, Random(Seed{1}));
    if (!samples.breaches.empty()) {
      return Answer::broken("Z3 proves an obligation that a run breaks " +
                            at_line(question, samples.breaches[0].span.offset));
    }
  }
  return Answer::of(**verdict);
}

Check examine_answer(const Case& question, const Answer& answer, reference::Steps budget) {
  const Result<syntax::Program> program = syntax::parse_program(question.program);
  if (!program) return Check::unknown("the program is not valid");
  const std::optional<Evidence> evidence = read_evidence(answer.certificate);
  if (!evidence && !answer.certificate.empty()) return Check::invalid("the evidence cannot be read");
  if (evidence && evidence->report.failed.empty() != answer.says_yes()) {
    return Check::invalid("the list of failures does not fit the verdict");
  }
  const auto kat_side = within(budget, [&] { return check_kat_side(*program, answer, evidence); });
  if (kat_side && kat_side->is_invalid()) return *kat_side;

  const Samples samples = sample_runs(*program, Random(Seed{2}));
  for (const Event& breach : samples.breaches) {
    if (answer.says_yes() || (evidence && !is_listed(breach, evidence->report))) {
      return Check::invalid("a run breaks an obligation that is said to hold, " +
                            at_line(question, breach.span.offset));
    }
  }
  if (evidence && evidence->report.vacuous && samples.precondition_met) {
    return Check::invalid("a state meets the precondition");
  }
  if (answer.says_yes() && evidence && !evidence->report.invariants.empty()) {
    return check_invariants(*program, evidence->report.invariants, budget);
  }
  bool proved = !samples.breaches.empty();
  if (evidence) {
    for (const FailedObligation& failure : evidence->report.failed) {
      const Check check = check_failure(*program, failure, budget);
      if (check.is_invalid()) {
        return Check::invalid(
            fmt::format("the failure {} {}", at_line(question, failure.obligation.range.offset), check.reason));
      }
      proved |= check.is_valid();
    }
  }
  return proved ? Check::valid() : Check::unknown("no run breaks an obligation");
}

}  // namespace arden::fuzz::hoare
