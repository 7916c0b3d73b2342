#include "fuzz/judge/comparison.h"
#include "fuzz/judge/counting.h"
#include "fuzz/judge/grouping.h"
#include "fuzz/kinds/table.h"

#include <algorithm>

namespace arden::fuzz {
namespace {

constexpr std::size_t remembered_cases = 4096;
constexpr std::chrono::seconds longest_shrink{15};
// Even when time is up, a first finding is worth this much.
constexpr std::chrono::seconds shortest_shrink{3};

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
    const Judgement judgement = trial.hear(*contestant->engine, contestant->entry);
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

bool Comparison::resembles_shrunk(const Finding& finding, Features features) const {
  return std::ranges::any_of(shrunk_, [&](const ShrunkShape& shape) {
    return shape.engine == finding.engine && shape.fault == finding.fault &&
           shape.kind == kind_for_grouping(finding.question.kind) && shape.features.within(features);
  });
}

// A common bug must not use up the run. A case that may be one more instance of a known group is shrunk only while
// shrinking has had less than a third of the time; otherwise it is just counted as found.
void Comparison::report_finding(const Case& question, Trial& trial, const Judgement& judgement,
                                Contestant& contestant) {
  Finding finding{.question = question,
                  .engine = judgement.fault == Fault::reference ? "reference" : contestant.entry.name,
                  .fault = judgement.fault,
                  .reason = judgement.reason};
  if (settings_.shrink_until) {
    const Deadline start = std::chrono::steady_clock::now();
    const bool familiar = resembles_shrunk(finding, trial.features());
    const bool over_share = shrinking_time_ * 3 > start - started_;
    if (start > *settings_.shrink_until ? !shrunk_.empty() : familiar && over_share) return;
    if (settings_.on_suspect) settings_.on_suspect(finding);

    const Deadline deadline = std::clamp(*settings_.shrink_until, start + shortest_shrink, start + longest_shrink);
    finding = shrink(std::move(finding), contestant.entry, contestant.history, deadline);
    shrinking_time_ += std::chrono::steady_clock::now() - start;
    if (familiar && !finding.minimal && std::chrono::steady_clock::now() > *settings_.shrink_until) return;
    const Features features = domain_of(question.kind).features_of(finding.question);
    if (!resembles_shrunk(finding, features))
      shrunk_.push_back({finding.engine, finding.fault, kind_for_grouping(question.kind), features});
  }
  if (!finding.question.expect && finding.question == question) finding.question.expect = trial.truth();
  settings_.on_finding(finding);
}

}  // namespace arden::fuzz
