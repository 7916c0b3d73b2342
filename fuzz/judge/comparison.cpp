#include "fuzz/judge/comparison.h"
#include "fuzz/judge/counting.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/kinds/table.h"

#include <algorithm>

namespace arden::fuzz {
namespace {

constexpr std::size_t remembered_cases = 4096;
constexpr std::chrono::seconds longest_shrink{15};
// Even when time is up, a first finding is worth this much. A hang or a familiar failure gets no more.
constexpr std::chrono::seconds shortest_shrink{3};

// Of a worker's time, the most that goes to failures that look like a finding, to all failures once the run has
// failed, and to hangs and crashes that are findings already.
constexpr double familiar_share = 0.2;
constexpr double investigation_share = 0.55;
constexpr double breakdown_share = 0.1;

// Cases that share a pattern get the same choices, so that engines can reuse what they compiled.
Random choices_for(const Case& question) { return Random(Seed{std::hash<std::string>()(subject_of(question))}); }

// Checking a certificate costs more than the rest of a small case, though not more than a program's proof.
bool samples_certificate(const Case& question) {
  return spec_of(question.kind).is_slow || (choices_for(question).bits() >> 32) % 8 == 0;
}

}  // namespace

Comparison::Comparison(std::vector<EngineEntry> engines, Settings settings) : settings_(std::move(settings)) {
  for (EngineEntry& entry : engines) contestants_.push_back({std::move(entry)});
}

const std::vector<Comparison::Contestant*>& Comparison::contestants_for(const Case& question) {
  auto& [kind, flavor, subject, chosen] = last_choice_;
  if (!chosen.empty() && kind == question.kind && flavor == question.flavor && subject == subject_of(question))
    return chosen;
  last_choice_ = {question.kind, question.flavor, subject_of(question)};
  for (Contestant& each : contestants_) {
    if (each.entry.takes(question)) chosen.push_back(&each);
  }
  if (chosen.empty()) chosen = {&contestants_.front()};  // whose judgement says that the kind is unsupported
  if (settings_.other_engines && chosen.size() > 1 + *settings_.other_engines) {
    std::span others = std::span(chosen).subspan(1);
    choices_for(question).shuffle(others);
    chosen.resize(1 + *settings_.other_engines);
  }
  for (Contestant* each : chosen) {
    if (!each->engine) each->engine = each->entry.create();
  }
  return chosen;
}

Comparison::Report Comparison::check(const Case& question, const Record* record) {
  Trial trial(question, settings_.effort);
  trial.hold_to(record);
  if (settings_.effort == Effort::quick && samples_certificate(question)) trial.demand_certificate();
  const auto remembered = settings_.shrink_until ? std::make_shared<const Case>(question) : nullptr;

  std::optional<Judgement> overall;
  for (Contestant* contestant : contestants_for(question)) {
    const Judgement judgement = hear(question, trial, *contestant);
    count(row_of(tally_.engines, contestant->entry.name), judgement, trial.truth());
    if (!overall || judgement.outweighs(*overall)) overall = judgement;
    if (judgement.outcome == Judgement::Outcome::finding) report_finding(question, trial, judgement, *contestant);
    if (judgement.outcome == Judgement::Outcome::finding && judgement.fault == Fault::reference) break;
    if (remembered) contestant->history.push_back(remembered);
    if (contestant->history.size() > remembered_cases) contestant->history.pop_front();
  }

  count_case(tally_, question, *overall, trial.truth(), trial.basis());
  if (settings_.effort != Effort::verdict_only) {
    count_features(tally_, *overall, trial);
    if (measures_reach_) count_reach(tally_, question, *overall, trial);
  }
  return {*std::move(overall), trial.truth()};
}

// A case that holds the cause of a known hang or crash is asked only while those are within their share.
Judgement Comparison::hear(const Case& question, Trial& trial, Contestant& contestant) {
  const auto findings = settings_.book->findings();
  std::optional<Traits> traits;
  const auto is_feared = [&](const Finding& earlier) {
    if (earlier.fault != Fault::broken || earlier.engine != contestant.entry.name) return false;
    if (&domain_of(earlier.question.kind) != &domain_of(question.kind)) return false;
    Case judged = question;
    judged.expect = trial.foreseen_truth();
    if (!traits) traits = domain_of(question.kind).traits_of(judged);
    return std::ranges::includes(*traits, earlier.cause->needs);
  };
  const auto feared = std::ranges::find_if(*findings, is_feared);
  Judgement spared{.outcome = Judgement::Outcome::undeclared, .reason = "it may hang or crash as in a finding"};
  if (feared != findings->end() && breaking_down_.is_over(breakdown_share)) return spared;

  // A run that has failed does not wait on hangs for long, even on new ones.
  const bool is_hasty =
      feared != findings->end() ? is_hang(feared->reason) : breaking_down_.is_over(2 * breakdown_share) && has_news();
  trial.limit_patience(is_hasty ? short_patience : std::chrono::milliseconds());
  const Deadline start = std::chrono::steady_clock::now();
  const Judgement judgement = trial.hear(*contestant.engine, contestant.entry);
  const bool breaks_down = judgement.is_finding() && judgement.fault == Fault::broken;
  if (std::exchange(contestant.has_broken_down, breaks_down) || breaks_down) breaking_down_.charge_since(start);
  return is_hasty && is_hang(judgement.reason) ? spared : judgement;
}

bool Comparison::has_news() const { return std::ranges::any_of(*settings_.book->findings(), &Finding::fails_the_run); }

// A common bug must not use up the run, so past its share a failure is just counted as found. One that no finding
// accounts for is never passed over in a run that could still pass.
void Comparison::report_finding(const Case& question, Trial& trial, const Judgement& judgement,
                                Contestant& contestant) {
  Finding finding{.question = question,
                  .engine = judgement.fault == Fault::reference ? "reference" : contestant.entry.name,
                  .fault = judgement.fault,
                  .reason = judgement.reason,
                  .symptom = std::string(judgement.symptom),
                  .exhibits = judgement.exhibits};
  if (!finding.question.expect) finding.question.expect = trial.truth();
  if (!settings_.shrink_until) return settings_.on_finding(finding);

  const Deadline start = std::chrono::steady_clock::now();
  const bool is_late = start > *settings_.shrink_until;
  if ((is_late || investigating_.is_over(investigation_share)) && has_news()) return;
  if (!contestant.investigator) contestant.investigator.emplace(contestant.entry, settings_.book);
  const Investigator::Suspect suspect = contestant.investigator->screen(std::move(finding));
  const auto& [failure, is_familiar] = suspect;
  if (!is_familiar || !(is_late || investigating_.is_over(familiar_share))) {
    if (settings_.on_suspect && !is_familiar) settings_.on_suspect(failure);
    const std::chrono::seconds longest = is_familiar || is_hang(failure.reason) ? shortest_shrink : longest_shrink;
    const Deadline deadline = std::clamp(*settings_.shrink_until, start + shortest_shrink, start + longest);
    const std::optional<Finding> explained = contestant.investigator->explain(suspect, contestant.history, deadline);
    if (explained) settings_.on_finding(*explained);
  }
  investigating_.charge_since(start);
}

}  // namespace arden::fuzz
