// Finds the actions p for which p = 0 follows from the assumptions, or that 1 = 0 does, and the assumptions to blame.
//
// These terms have no string of two actions, so Γ's implications and triples decide them, all in one workspace.
#include <algorithm>
#include <numeric>
#include <utility>

#include "arden/kat.h"
#include "optimized/kat/assumptions.h"
#include "optimized/kat/hypotheses.h"
#include "syntax/kat/parser.h"

namespace arden::optimized::kat {
namespace {

constexpr std::size_t most_vacuities = 10;

using Positions = std::vector<std::size_t>;

class VacuitySearch {
 public:
  VacuitySearch(const std::vector<syntax::Claim>& assumptions, const KatOptions& options)
      : assumptions_(assumptions), meter_(options) {}

  // The positions in `probes` of the first few that are 0 under the chosen assumptions. Throws an Error or a limit.
  Positions empty_among(std::vector<syntax::Term> probes, const Positions& chosen) const {
    probes.push_back(syntax::sum_of({}));  // so that a single probe is a summand too
    syntax::KatProblem problem{{syntax::sum_of(probes), syntax::Claim::Relation::equal, probes.back()}};
    for (const std::size_t position : chosen) problem.assumptions.push_back(assumptions_[position]);
    const Result<Reduced> reduced = reduce(problem);
    if (!reduced) throw Error(reduced.error());

    Meter meter = meter_;
    const Tuning tuning;
    Circuit circuit(meter);
    Terms terms(circuit, meter, Terms::Form::simplified);
    Hypotheses hypotheses = hypotheses_of(reduced->zeros, terms);
    std::vector<TermId> built;
    for (const syntax::Term& probe : reduced->claim.left.as<syntax::Sum>()->terms) built.push_back(terms.build(probe));
    Diagrams diagrams(circuit, meter, tuning);
    Atoms atoms(circuit, diagrams, meter, tuning, std::move(hypotheses.constraints));
    Steps steps(circuit, diagrams, atoms, tuning, std::move(hypotheses.triples));

    const auto can_run = [&](const Transition& step) {
      return atoms.pick(step.guard) && atoms.pick(steps.image(step.action, step.guard).after);
    };
    Positions empty;
    for (std::size_t i = 0; i + 1 < built.size() && empty.size() < most_vacuities; ++i) {
      if (atoms.pick(terms.accepts(built[i])) || std::ranges::any_of(terms.linear_form(built[i]), can_run)) continue;
      empty.push_back(i);
    }
    return empty;
  }

  // The probe is 0 under `kept` and `suspects` together, and not under `kept` alone. Halves the suspects, as Junker's
  // QuickXplain does, so k culprits among n take about k log n trials.
  Positions culprits(const syntax::Term& probe, const Positions& kept, std::span<const std::size_t> suspects) const {
    if (suspects.size() == 1) return {suspects[0]};
    const auto with = [&](std::span<const std::size_t> more) {
      Positions all = kept;
      all.insert(all.end(), more.begin(), more.end());
      return all;
    };
    const auto suffice = [&](const Positions& chosen) { return !empty_among({probe}, chosen).empty(); };
    const auto early = suspects.first(suspects.size() / 2);
    const auto late = suspects.subspan(suspects.size() / 2);
    if (suffice(with(early))) return culprits(probe, kept, early);
    const Positions of_late = culprits(probe, with(early), late);
    Positions all = suffice(with(of_late)) ? Positions() : culprits(probe, with(of_late), early);
    all.insert(all.end(), of_late.begin(), of_late.end());
    return all;
  }

 private:
  const std::vector<syntax::Claim>& assumptions_;
  const Meter meter_;
};

std::vector<KatVacuity> vacuities_of(const std::vector<syntax::Claim>& assumptions,
                                     const std::set<std::string>& actions, const KatOptions& options) {
  std::vector<syntax::Term> probes = {syntax::product_of({})};
  for (const std::string& action : actions) probes.push_back(syntax::action_named(action));
  Positions all(assumptions.size());
  std::iota(all.begin(), all.end(), 0);

  const VacuitySearch search(assumptions, options);
  std::vector<KatVacuity> found;
  for (const std::size_t position : search.empty_among(probes, all)) {
    const auto* action = probes[position].as<syntax::Action>();
    found.push_back({action ? action->name : "", search.culprits(probes[position], {}, all)});
    if (!action) break;
  }
  return found;
}

}  // namespace
}  // namespace arden::optimized::kat

arden::Result<std::vector<arden::KatVacuity>> arden::find_kat_vacuities(std::span<const std::string> claims,
                                                                        std::span<const std::string> assumptions,
                                                                        const KatOptions& options) {
  if (assumptions.empty()) return {};
  const Result<syntax::KatProblem> problem = syntax::parse_problem("0 = 0", assumptions);
  if (!problem) return tl::unexpected(problem.error());
  syntax::Names names;
  for (const std::string& text : claims) {
    const Result<syntax::Claim> claim = syntax::parse_claim(text);
    if (!claim) return tl::unexpected(claim.error());
    collect_names(claim->left, names);
    collect_names(claim->right, names);
  }
  try {
    return optimized::kat::vacuities_of(problem->assumptions, names.actions, options);
  } catch (Error& error) {
    return tl::unexpected(std::move(error));
  } catch (const optimized::kat::LimitReached& limit) {
    return tl::unexpected(Error{.cause = Error::Cause::exhausted, .message = limit.message});
  }
}
