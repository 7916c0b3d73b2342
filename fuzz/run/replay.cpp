#include "fuzz/run/replay.h"

#include <fmt/core.h>

#include <algorithm>

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/engines/registry.h"
#include "fuzz/judge/comparison.h"
#include "fuzz/judge/counting.h"
#include "fuzz/model/complaints.h"
#include "fuzz/run/pool.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/case_files.h"

namespace arden::fuzz {
namespace {

constexpr std::size_t most_findings = 1000;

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
        bad_input_.add(known.error().message);
      } else if (!*known && file == path) {
        bad_input_.add(file.string() + ": not a file of cases: expected " + known_formats());
      }
    }
  }

  RunResult finish(RunRecord record) {
    record.tally = (tally_ += own_.tally()) += public_.tally();
    record.warnings = warnings_.messages();
    record.finished = true;
    return {.runs = {std::move(record)}, .findings = std::move(findings_), .bad_input = bad_input_.messages()};
  }

  void own_case(const Finding& stored, LineNumber line) override {
    line_ = line;
    if (stored.engine.empty() && stored.raw_target.empty()) {
      refuse_if_invalid(own_.check(stored.question).judgement);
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
    refuse_if_invalid(public_.check(question).judgement);
  }

  void partial_case(const Case& question, const Record& record, LineNumber line) override {
    line_ = line;
    refuse_if_invalid(public_.check(question, &record).judgement);
  }

  void left_out(Kind kind, std::string_view reason, std::uint64_t count) override {
    row_of(tally_.kinds, name_of(kind)).skipped += count;
    tally_.add_skips(fmt::format("left out: {}", reason), count);
  }

  void bad_line(std::string_view message, LineNumber line) override {
    line_ = line;
    bad_input_.add(fmt::format("{}: {}", place(), message));
  }

  void warning(std::string_view message, LineNumber line) override {
    line_ = line;
    warnings_.add(fmt::format("{}: warning: {}", place(), message));
  }

 private:
  std::string place() const { return fmt::format("{}:{}", file_.string(), static_cast<std::size_t>(line_)); }

  void refuse_if_invalid(const Judgement& judgement) {
    if (judgement.outcome == Judgement::Outcome::invalid_case) bad_line(judgement.reason, line_);
  }

  void note(Finding finding) {
    finding.place = place();
    if (findings_.size() < most_findings) findings_.push_back(std::move(finding));
  }

  void ask_again(const Finding& stored, const std::vector<EngineEntry>& engines) {
    std::optional<Judgement> overall;
    for (const EngineEntry& entry : engines) {
      const Judgement judgement =
          replay_finding(stored, entry, plan_.engine.value_or(EngineChoice{.text = entry.name}));
      count(row_of(tally_.engines, entry.name), judgement, stored.question.expect);
      if (!overall || judgement.outweighs(*overall)) overall = judgement;
      if (!judgement.is_finding()) continue;
      Finding again = stored;
      if (stored.raw_target.empty()) again.engine = entry.name;
      note(as_found_again(std::move(again), judgement));
    }
    if (stored.raw_target.empty()) {
      count_case(tally_, stored.question, *overall, stored.question.expect, Basis::recorded);
    } else {
      count(row_of(tally_.kinds, stored.raw_target), *overall, std::nullopt);
      if (overall->is_skip()) tally_.add_skips(overall->reason, 1);
    }
    refuse_if_invalid(*overall);
  }

  const ReplayPlan& plan_;
  EngineEntry first_engine_;
  Comparison own_;
  Comparison public_;
  Tally tally_;
  std::vector<Finding> findings_;
  Complaints bad_input_;
  Complaints warnings_;
  std::filesystem::path file_;
  LineNumber line_{};
};

}  // namespace

Result<RunResult> replay(const ReplayPlan& plan) {
  const Result<EngineEntry> chosen = resolve(plan.engine.value_or(EngineChoice{}));
  if (!chosen) return tl::unexpected(chosen.error());
  RunRecord record{.started = utc_now(), .candidate = {chosen->name, chosen->summary, chosen->version}};
  const Deadline start = std::chrono::steady_clock::now();
  Replayer replayer(plan, plan.paths.empty() && !plan.engine ? optimized_engines() : std::vector{*chosen});
  const std::vector<std::filesystem::path> paths = plan.paths.empty() ? std::vector{corpus_folder()} : plan.paths;
  // One job, since a fault may depend on the order of the cases.
  const Result<void> done = run_pool(1, [&, next = paths.begin()](JobId /*job*/) mutable -> Task {
    if (next == paths.end()) return {};
    return [&replayer, path = next++] { replayer.read(*path); };
  });
  record.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return done.map([&] { return replayer.finish(std::move(record)); });
}

}  // namespace arden::fuzz
