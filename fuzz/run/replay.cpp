#include "fuzz/run/replay.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/engines/registry.h"
#include "fuzz/judge/comparison.h"
#include "fuzz/report/text.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/case_files.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t most_disagreements = 1000;

std::vector<EngineEntry> all_isolated(std::vector<EngineEntry> engines) {
  for (EngineEntry& entry : engines) entry = isolated(entry);
  return engines;
}

// Our own cases may record crashes, so they go to engines in other processes. Public data comes by the million, and
// goes to engines in this one.
class Replayer final : public CaseSink {
 public:
  Replayer(const ReplayPlan& plan, const std::vector<EngineEntry>& engines)
      : plan_(plan),
        first_engine_(engines.front()),
        own_(all_isolated(engines), {.effort = Effort::patient, .on_finding = [this](const Finding& f) { note(f); }}),
        public_(engines, {.effort = Effort::verdict_only, .on_finding = [this](const Finding& f) { note(f); }}) {}

  void read(const std::filesystem::path& path) {
    for (const std::filesystem::path& file : files_below(path)) {
      file_ = file;
      const Result<bool> known = read_cases(file, *this);
      if (!known) {
        result_.bad_input.add(known.error().message);
      } else if (!*known && file == path) {
        result_.bad_input.add(file.string() + ": not a file of cases: expected " + known_formats());
      }
    }
  }

  ReplayResult finish() {
    (result_.tally += own_.tally()) += public_.tally();
    return std::move(result_);
  }

  void own_case(const Finding& stored, LineNumber line) override {
    line_ = line;
    if (stored.raw_target.empty() && !plan_.kinds.contains(stored.question.kind)) return;
    if (stored.engine.empty() && stored.raw_target.empty()) {
      refuse_if_invalid(own_.check(stored.question).verdict);
    } else if (plan_.paths.empty() && !plan_.engine && stored.raw_target.empty()) {
      ask_again(stored, optimized_engines(stored.question.kind));
    } else {
      const Result<EngineEntry> blamed = find_engine(stored.engine);
      const bool follow = !plan_.engine && blamed && blamed->role == EngineEntry::Role::optimized;
      ask_again(stored, {follow ? *blamed : first_engine_});
    }
  }

  void public_case(const Case& question, LineNumber line) override {
    line_ = line;
    if (plan_.kinds.contains(question.kind)) refuse_if_invalid(public_.check(question).verdict);
  }

  void partial_case(const Case& question, const Record& record, LineNumber line) override {
    line_ = line;
    if (plan_.kinds.contains(question.kind)) refuse_if_invalid(public_.check(question, &record).verdict);
  }

  void left_out(Kind kind, std::string_view reason, std::uint64_t count) override {
    row_of(result_.tally.targets, name_of(kind)).skipped += count;
    result_.tally.add_skips(fmt::format("left out: {}", reason), count);
  }

  void bad_line(std::string_view message, LineNumber line) override {
    line_ = line;
    result_.bad_input.add(fmt::format("{}: {}", place(), message));
  }

  void warning(std::string_view message, LineNumber line) override {
    line_ = line;
    result_.warnings.add(fmt::format("{}: warning: {}", place(), message));
  }

 private:
  std::string place() const { return fmt::format("{}:{}", file_.string(), static_cast<std::size_t>(line_)); }

  void refuse_if_invalid(const Judgement& verdict) {
    if (verdict.outcome == Judgement::Outcome::invalid_case) bad_line(verdict.reason, line_);
  }

  void note(const Finding& finding) {
    if (result_.disagreements.size() < most_disagreements) result_.disagreements.push_back({finding, place()});
  }

  void ask_again(const Finding& stored, const std::vector<EngineEntry>& engines) {
    std::optional<Judgement> overall;
    for (const EngineEntry& entry : engines) {
      const Judgement verdict = replay_finding(stored, entry, plan_.engine.value_or(EngineChoice{.text = entry.name}));
      count(row_of(result_.tally.engines, entry.name), verdict, stored.question.expect);
      if (!overall || verdict.outweighs(*overall)) overall = verdict;
      if (verdict.outcome != Judgement::Outcome::finding) continue;
      Finding again = stored;
      if (stored.raw_target.empty()) again.engine = verdict.fault == Fault::reference ? "reference" : entry.name;
      again.fault = verdict.fault;
      again.reason = verdict.reason;
      note(again);
    }
    const std::string_view target = stored.raw_target.empty() ? name_of(stored.question.kind) : stored.raw_target;
    count(row_of(result_.tally.targets, target), *overall, stored.question.expect);
    if (overall->is_skip()) result_.tally.add_skips(overall->reason, 1);
    refuse_if_invalid(*overall);
  }

  const ReplayPlan& plan_;
  EngineEntry first_engine_;
  Comparison own_;
  Comparison public_;
  ReplayResult result_;
  std::filesystem::path file_;
  LineNumber line_{};
};

}  // namespace

Result<ReplayResult> replay(const ReplayPlan& plan) {
  const Result<EngineEntry> chosen = resolve(plan.engine.value_or(EngineChoice{}));
  if (!chosen) return tl::unexpected(chosen.error());
  Replayer replayer(plan, plan.paths.empty() && !plan.engine ? optimized_engines() : std::vector{*chosen});
  if (plan.paths.empty()) replayer.read(corpus_folder());
  for (const std::filesystem::path& path : plan.paths) replayer.read(path);
  return replayer.finish();
}

std::string to_text(const ReplayResult& result) {
  constexpr std::size_t most_shown = 20;
  std::string text;
  for (const auto& [finding, place] :
       std::span(result.disagreements).first(std::min(most_shown, result.disagreements.size()))) {
    text += finding_text(finding, "at", syntax::printable(place)) + '\n';
  }
  if (result.disagreements.size() > most_shown) text += "There are more findings: --json lists them.\n\n";
  if (result.tally.engines.size() > 1) text += counts_table("engine", result.tally.engines, Total::left_out) + '\n';
  text += counts_table("kind", result.tally.targets) + skips_text(result.tally);
  if (result.tally.total().compared() == 0) text += "\nNothing was compared.\n";
  return text;
}

std::string to_json(const ReplayResult& result) {
  syntax::Json json = result.tally;
  json["findings"] = syntax::Json::array();
  for (const auto& [finding, place] : result.disagreements) json["findings"].emplace_back(finding)["at"] = place;
  json["bad_input"] = result.bad_input.messages();
  json["warnings"] = result.warnings.messages();
  return syntax::json_text(json, 2);
}

}  // namespace arden::fuzz
