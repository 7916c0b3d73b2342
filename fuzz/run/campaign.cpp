#include "fuzz/run/campaign.h"

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <list>
#include <random>
#include <thread>

#include "fuzz/base/files.h"
#include "fuzz/report/coverage.h"
#include "fuzz/report/reports.h"
#include "fuzz/report/text.h"
#include "fuzz/run/progress.h"
#include "fuzz/run/replay.h"
#include "fuzz/run/schedule.h"
#include "fuzz/run/seeds.h"
#include "fuzz/run/triage.h"
#include "fuzz/store/folder.h"
#include "fuzz/store/ledger.h"
#include "syntax/display.h"

namespace arden::fuzz {
namespace {

using std::chrono::milliseconds;

// A corpus is minimised when it has grown by half, and is large enough for that to matter.
constexpr std::uint64_t smallest_corpus_to_minimise = 200;

RunRecord new_run(const CampaignPlan& plan) {
  RunRecord run{
      .started = utc_now(), .seed = static_cast<std::uint64_t>(plan.seed), .shard = plan.shard, .jobs = plan.jobs};
  run.id = fmt::format("{}-{:08x}", run.started, std::random_device()());
  std::erase(run.id, ':');
  return run;
}

class Campaign {
 public:
  Campaign(const CampaignPlan& plan, CampaignFolder folder)
      : plan_(plan), folder_(std::move(folder)), schedule_(targets_for(plan.kinds), plan.time * plan.jobs) {
    if (plan.engine) engine_ = {.text = *plan.engine};
  }

  Result<CampaignRecord> run() {
    begin_night(record(), new_run(plan_));
    keep(folder_.save());
    for (const auto& left_over : std::vector(std::filesystem::directory_iterator(folder_.work()), {}))
      collect(left_over);
    recheck_findings(record().findings);
    replay_corpus();
    keep(write_seeds(folder_.work() / "seeds"));
    // However long the replay took, the fuzzing gets half of the time.
    end_ = std::max(end_, deadline_in(plan_.time / 2));
    fuzz();
    std::filesystem::remove_all(folder_.work() / "seeds");
    progress_.announce("");
    if (!failure_) keep(keep_profile(folder_.work() / "profiles", folder_.path()));
    this_run().finished = !failure_;
    save();
    if (!failure_) keep(write_reports(folder_.path(), record()));
    if (failure_) return tl::unexpected(*failure_);
    return record();
  }

 private:
  CampaignRecord& record() { return folder_.record(); }
  RunRecord& this_run() { return record().latest.front(); }
  bool stopping() const { return failure_ || interrupted(); }

  void keep(const Result<void>& result) {
    if (!result && !failure_) failure_ = result.error();
  }

  void save() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    this_run().memory_mib = static_cast<std::uint64_t>(usage.ru_maxrss) / 1024;
    this_run().seconds = progress_.elapsed().count();
    keep(folder_.save());
  }

  void note(const Finding& finding) {
    const bool is_news = enter_finding(record().findings, finding);
    save();
    if (!is_news) return;
    progress_.announce(finding_text(finding, "replay", replay_command(folder_.path() / "findings.jsonl", finding)));
  }

  void replay_corpus() {
    const Result<ReplayResult> result = replay({.engine = engine_, .kinds = plan_.kinds});
    if (!result) {
      failure_ = result.error();
      return;
    }
    this_run().replayed = result->tally.total();
    for (const std::string& message : result->bad_input.messages())
      progress_.announce(syntax::printable(message) + '\n');
    for (const auto& [finding, place] : result->disagreements) note(finding);
    progress_.announce(fmt::format("Replayed {} cases of the corpus. Fuzzing with seed {} and {} job{}.\n",
                                   with_commas(this_run().replayed.total()), this_run().seed, plan_.jobs,
                                   plan_.jobs == 1 ? "" : "s"));
  }

  // The scratch folder goes only once all that it holds is safe.
  std::size_t collect(const std::filesystem::path& scratch) {
    const std::vector<Finding> findings = triage(scratch, engine_);
    for (const Finding& finding : findings) note(finding);
    folder_.adopt_inputs(scratch);
    if (!failure_) std::filesystem::remove_all(scratch);
    return findings.size();
  }

  // Coverage is comparable from turn to turn only once the whole corpus has been loaded.
  void sample(const Assignment& job, const WorkerOutcome& outcome) {
    if (job.minimise || !outcome.loaded || job.corpora.size() < 2) return;
    this_run().samples.push_back({progress_.elapsed().count(), job.target, this_run().tally.targets[job.target].total(),
                                  outcome.edges, outcome.coverage, outcome.memory_mib});
  }

  void fuzz() {
    const milliseconds sample_period = std::max(milliseconds(500), plan_.time / 50);
    Deadline next_sample = deadline_in(sample_period);
    while (!stopping()) {
      while (workers_.size() < plan_.jobs && !stopping() && start_worker()) {
      }
      if (workers_.empty()) return;
      std::this_thread::sleep_for(milliseconds(20));
      std::string doing = "fuzzing";
      std::erase_if(workers_, [&](Worker& worker) {
        doing += ' ' + worker.assignment().target;
        const std::optional<WorkerOutcome> outcome = worker.poll(events_);
        if (outcome) finish(worker.assignment(), *outcome);
        return outcome.has_value();
      });
      progress_.show(this_run().tally.total(), doing);
      if (std::chrono::steady_clock::now() < next_sample) continue;
      for (const Worker& worker : workers_) sample(worker.assignment(), worker.outcome_from_log());
      next_sample = deadline_in(sample_period);
    }
    std::vector<WorkerOutcome> outcomes;
    for (Worker& worker : workers_) outcomes.push_back(worker.stop(events_));
    for (auto outcome = outcomes.begin(); const Worker& worker : workers_) finish(worker.assignment(), *outcome++);
  }

  bool is_running(const std::string& target, bool minimising) const {
    return std::ranges::any_of(workers_, [&](const Worker& worker) {
      return worker.assignment().target == target && worker.assignment().minimise == minimising;
    });
  }

  bool start_worker() {
    const auto left = std::chrono::ceil<milliseconds>(end_ - std::chrono::steady_clock::now());
    const std::optional<Schedule::Turn> turn = schedule_.next(left);
    if (!turn) return false;
    TargetMemory& memory = record().targets[turn->target];
    if (memory.enumerated_as != plan_.shard) memory = {memory.minimised_size, {}, plan_.shard};
    // Shards count their turns in steps of their number, so no two of them ever use one seed.
    const std::uint64_t number = ++record().turns * plan_.shard.count + plan_.shard.index;
    Assignment job{.target = turn->target,
                   .scratch = folder_.work() / std::to_string(record().turns),
                   .corpora = {folder_.corpus(turn->target), folder_.work() / "seeds" / turn->target},
                   .seed = static_cast<std::uint32_t>(Random(plan_.seed).bits() + number),
                   .time = turn->time,
                   .engine = engine_,
                   .shard = plan_.shard};
    const bool alone = !is_running(job.target, false) && !is_running(job.target, true);
    const std::uint64_t size = folder_.corpus_size(job.target);
    const bool overgrown = size >= smallest_corpus_to_minimise && 2 * size >= 3 * memory.minimised_size;
    // Coverage of one engine says nothing of what the others need.
    job.minimise = alone && overgrown && !engine_ && left > 2 * turn->time && !unminimisable_.contains(job.target);
    if (job.minimise) job.corpora.pop_back();
    if (!job.minimise) job.profiles = folder_.work() / "profiles";
    if (alone && !job.minimise) job.enumerate = memory.enumerated;
    // Inputs are being removed from that corpus, and libFuzzer gives up if one vanishes while it loads.
    if (is_running(job.target, true)) job.corpora.erase(job.corpora.begin());

    Result<Worker> worker = Worker::start(std::move(job));
    if (worker) workers_.push_back(std::move(*worker));
    keep(worker.map([](const Worker& /*started*/) {}));
    return worker.has_value();
  }

  void finish(const Assignment& job, const WorkerOutcome& outcome) {
    if (job.minimise) {
      schedule_.refund({job.target, job.time});
      if (outcome.finished && !is_running(job.target, false)) folder_.keep_only(job.target, job.scratch / "new");
      if (!outcome.finished) unminimisable_.insert(job.target);
      std::filesystem::remove_all(job.scratch);
      return;
    }
    schedule_.record({job.target, job.time}, outcome);
    EnumerationCursor& enumerated = record().targets[job.target].enumerated;
    if (job.enumerate) enumerated = std::max(enumerated, outcome.enumerated);
    sample(job, outcome);
    const std::size_t findings = collect(job.scratch);
    save();
    if (!outcome.failure.empty() && findings == 0) {
      progress_.announce(
          fmt::format("The fuzz target {} stopped: {}\n", job.target, syntax::printable(outcome.failure)));
    }
  }

  const CampaignPlan& plan_;
  CampaignFolder folder_;
  Schedule schedule_;
  Progress progress_{plan_.time};
  Deadline end_ = deadline_in(plan_.time);
  std::optional<EngineChoice> engine_;
  std::list<Worker> workers_;
  std::set<std::string> unminimisable_;  // in the time that this run can spare
  std::optional<Error> failure_;
  WorkerEvents events_{.on_tally = [this](const Tally& more) { this_run().tally += more; },
                       .on_finding = [this](const Finding& finding) { note(finding); }};
};

}  // namespace

Result<CampaignRecord> run_campaign(const CampaignPlan& plan) {
  if (plan.engine) {
    if (const Result<EngineEntry> entry = resolve({.text = *plan.engine}); !entry) return tl::unexpected(entry.error());
  }
  catch_interrupts();
  return CampaignFolder::open(plan.folder).and_then([&](CampaignFolder folder) {
    return Campaign(plan, std::move(folder)).run();
  });
}

}  // namespace arden::fuzz
