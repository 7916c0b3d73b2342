#include "fuzz/run/campaign.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "fuzz/engines/registry.h"
#include "fuzz/kinds/table.h"
#include "fuzz/report/reports.h"
#include "fuzz/run/known.h"
#include "fuzz/run/minimise.h"
#include "fuzz/run/pool.h"
#include "fuzz/run/seeds.h"
#include "fuzz/run/steps.h"
#include "fuzz/run/stored.h"
#include "fuzz/run/triage.h"
#include "fuzz/store/campaign_index.h"
#include "fuzz/store/coverage.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// A corpus is minimised when it has grown by half, and is large enough for that to matter.
constexpr std::uint64_t smallest_corpus_to_minimise = 200;
constexpr std::chrono::seconds least_time_for_the_corpus{30};

class Campaign {
 public:
  Campaign(const CampaignPlan& plan, EngineEntry candidate, CampaignFolder& folder)
      : plan_(plan), candidate_(std::move(candidate)), folder_(folder) {
    std::vector<EngineEntry> engines = plan.engine ? std::vector{candidate_} : optimized_engines();
    for (EngineEntry& entry : engines) entry = isolated(entry);
    while (workers_.size() < plan.jobs) workers_.emplace_back(Lineup{candidate_, engines}, run_, Seed{}, end_);
  }

  Result<RunRecord> run(const std::vector<Finding>& known) {
    const auto was_reported = [](const RunRecord& last) { return last.finished || last.interrupted; };
    if (!index().latest.empty() && std::ranges::all_of(index().latest, was_reported)) folder_.store.mark_known();
    run_.save();
    for (const auto& left_over : std::vector(std::filesystem::directory_iterator(work_), {})) {
      report_suspects(left_over, plan_.engine, run_);
      collect(left_over);
    }
    ask_findings_again();
    if (plan_.engine) admit_known(run_, known, candidate_, *plan_.engine);
    if (is_guided_) run_.keep(write_seeds(work_ / "seeds", kinds_));
    // However long that took, the fuzzing gets half of the time.
    end_ = std::max(end_, deadline_in(plan_.time / 2));
    run_.keep(run_pool(plan_.jobs, [this](JobId job) { return next_task(workers_[static_cast<std::size_t>(job)]); }));

    Worker& worker = workers_.front();
    worker.random() = Random(Seed{next_seed()});
    reach_rare_features(run_, worker, kinds_);
    if (const std::string titles = schedule_.unreached(); !titles.empty()) run_.leave_undone("never run: " + titles);
    std::filesystem::remove_all(work_ / "seeds");
    if (!run_.has_failed()) run_.keep(keep_profile(work_ / "profiles", plan_.folder));
    ask_other_engines(run_, folder_.store, candidate_);
    return run_.close();
  }

 private:
  CampaignIndex& index() { return folder_.index; }

  RunRecord first_record() const {
    RunRecord record = new_record(candidate_, kinds_, plan_.seed, plan_.jobs);
    record.shard = plan_.shard;
    if (!plan_.engine) record.candidate.name.clear();
    return record;
  }

  // The parsers are Arden's own, and no part of any one engine.
  std::vector<Target> targets() const {
    std::vector<Target> all = targets_for(kinds_, Lane::bulk);
    if (is_guided_) std::ranges::copy(targets_for(kinds_, Lane::guided), std::back_inserter(all));
    if (!plan_.engine) std::ranges::copy(readers_for(kinds_), std::back_inserter(all));
    return all;
  }

  // A command that a stored finding names is never run: only the candidate and the registry's engines are asked.
  void ask_findings_again() {
    for (std::size_t i = 0; i < folder_.store.findings().size() && !run_.should_stop(); ++i) {
      const Finding stored = folder_.store.findings()[i];
      const EngineChoice named{.text = stored.raw_target.empty() ? stored.engine : "optimized"};
      Judgement again;
      if (plan_.engine && stored.engine == candidate_.name) {
        again = ask_stored(run_, stored, candidate_, *plan_.engine);
      } else if (const Result<EngineEntry> entry = resolve(named)) {
        again = replay_finding(stored, *entry, named);
      }
      run_.locked([&](RunRecord& record) { record.new_findings += folder_.store.settle(i, again) ? 1 : 0; });
      if (again.is_finding()) run_.book->add(folder_.store.findings()[i]);
    }
    run_.save();
  }

  // Shards count their turns in steps of their number, so no two of them ever use one seed.
  std::uint64_t next_seed() {
    const std::uint64_t turn = run_.locked([&](RunRecord& /*record*/) { return ++index().turns; });
    return Random(plan_.seed).bits() + turn * plan_.shard.count + plan_.shard.index;
  }

  Task next_task(Worker& worker) {
    if (run_.should_stop() || kinds_.empty()) return {};
    if (!std::exchange(corpus_started_, true)) {
      const Deadline deadline =
          deadline_in(std::max<std::chrono::milliseconds>(plan_.time / 4, least_time_for_the_corpus));
      return [this, &worker, deadline] { replay_corpus(run_, worker, kinds_, deadline); };
    }
    const std::optional<Turn> turn = schedule_.next(time_until(end_));
    if (!turn) return {};
    const Assignment job{.turn = *turn,
                         .scratch = work_ / std::to_string(++turns_),
                         .seed = next_seed(),
                         .engine = plan_.engine,
                         .without = plan_.without,
                         .shard = plan_.shard};
    if (turn->target.lane == Lane::guided) return [this, job] { take_guided_turn(job); };
    return [this, &worker, job] { take_bulk_turn(worker, job); };
  }

  // Only one turn of a kind at a time enumerates.
  void take_bulk_turn(Worker& worker, Assignment job) {
    const std::string name = job.turn.target.name;
    run_.locked([&](RunRecord& record) {
      TargetMemory& memory = index().targets[name];
      if (memory.enumerated_as != plan_.shard || memory.enumerated_for != record.candidate.name) {
        memory = {memory.minimised_size, {}, plan_.shard, record.candidate.name};
      }
      if (enumerating_.insert(name).second) job.enumerate = memory.enumerated;
    });
    if (candidate_.role == EngineEntry::Role::outside) {
      worker.random() = Random(Seed{job.seed});
      worker.take_turn(*kind_named(name), job.enumerate, job.shard, deadline_in(job.turn.time));
    } else {
      job.corpora = {GuidedCorpus(plan_.folder, name).path()};
      settle_turn(job, run_target(job, run_), schedule_, run_);
      collect(job.scratch);
    }
    run_.locked([&](RunRecord& /*record*/) {
      if (!job.enumerate) return;
      index().targets[name].enumerated = *job.enumerate;
      enumerating_.erase(name);
    });
    run_.save();
  }

  // libFuzzer gives up if an input vanishes while it loads, so a corpus is minimised only while no turn reads it.
  void take_guided_turn(Assignment job) {
    const std::string name = job.turn.target.name;
    const GuidedCorpus corpus(plan_.folder, name);
    const std::uint64_t size = corpus.size();
    bool minimises = false;
    run_.locked([&](RunRecord& /*record*/) {
      CorpusUse& use = corpus_uses_[name];
      const bool overgrown =
          size >= smallest_corpus_to_minimise && 2 * size >= 3 * index().targets[name].minimised_size;
      // Coverage of one engine says nothing of what the others need.
      minimises = overgrown && !plan_.engine && use.turns == 0 && !use.gave_up && time_until(end_) > 2 * job.turn.time;
      if (!minimises && !use.is_minimised) job.corpora.push_back(corpus.path());
      use = {use.turns + 1, use.is_minimised || minimises, use.gave_up};
    });
    if (minimises) {
      take_minimising_turn(corpus, job);
    } else {
      job.corpora.push_back(work_ / "seeds" / name);
      job.profiles = work_ / "profiles";
      settle_turn(job, run_target(job, run_), schedule_, run_);
    }
    collect(job.scratch);
    run_.locked([&](RunRecord& /*record*/) { --corpus_uses_[name].turns; });
    run_.save();
  }

  void take_minimising_turn(const GuidedCorpus& corpus, const Assignment& job) {
    const std::string& name = job.turn.target.name;
    const TurnOutcome outcome = minimise(corpus, job, run_);
    schedule_.refund(job.turn);
    report_suspects(job.scratch, plan_.engine, run_);
    if (!outcome.failure.empty())
      run_.warn(fmt::format("minimising the corpus of {} failed: {}", name, outcome.failure));
    const std::uint64_t size = corpus.size();
    run_.locked([&](RunRecord& /*record*/) {
      corpus_uses_[name].is_minimised = false;
      corpus_uses_[name].gave_up = !outcome.finished;
      if (outcome.finished) index().targets[name].minimised_size = size;
    });
  }

  // The scratch folder goes only once all that it holds is safe.
  void collect(const std::filesystem::path& scratch) {
    if (run_.has_failed()) return;
    if (const Result<std::string> target = syntax::read_bytes(scratch / "target"); target && is_target(*target)) {
      const GuidedCorpus corpus(plan_.folder, *target);
      corpus.adopt(scratch / "new");
      for (const std::string& bytes : fatal_inputs(scratch)) corpus.set_aside(bytes);
    }
    std::filesystem::remove_all(scratch);
  }

  struct CorpusUse {
    std::size_t turns = 0;  // running now
    bool is_minimised = false;
    bool gave_up = false;
  };

  const CampaignPlan& plan_;
  EngineEntry candidate_;
  CampaignFolder& folder_;
  std::vector<Kind> kinds_ = common_kinds(candidate_, plan_.kinds);
  std::filesystem::path work_ = plan_.folder / "work";
  bool is_guided_ = !plan_.engine || (can_guide(candidate_, *plan_.engine) && check_lane(Lane::guided));
  Run run_{first_record(),
           folder_.store,
           {.time = plan_.time, .choice = plan_.engine, .save_record = [this](const RunRecord& record) {
              index().latest = { record };
              return write_index(plan_.folder, index());
            }}};
  Deadline end_ = deadline_in(plan_.time);
  Schedule schedule_{targets(), plan_.time* plan_.jobs};
  std::deque<Worker> workers_;
  // These two are the plan's, and the rest is under the run's lock.
  bool corpus_started_ = false;
  std::uint64_t turns_ = 0;
  std::set<std::string> enumerating_;
  ByName<CorpusUse> corpus_uses_;
};

}  // namespace

Result<RunResult> run_campaign(const CampaignPlan& plan) {
  Result<EngineEntry> candidate = resolve(plan.engine.value_or(EngineChoice()));
  if (!candidate) return tl::unexpected(candidate.error());
  candidate->features = candidate->features.without(plan.without);
  if (plan.known && !plan.engine) {
    return tl::unexpected(Error{.message = "--known is about one engine: give --engine, --exec or --lib"});
  }
  const Result<std::vector<Finding>> known = plan.known ? read_known(*plan.known) : std::vector<Finding>();
  if (!known) return tl::unexpected(known.error());
  catch_interrupts();
  keep_freed_memory();
  Result<CampaignFolder> folder = (plan.engine ? Result<void>() : check_lane(Lane::guided)).and_then([&] {
    return CampaignFolder::open(plan.folder);
  });
  if (!folder) return tl::unexpected(folder.error());
  if (const Result<RunRecord> record = Campaign(plan, *candidate, *folder).run(*known); !record) {
    return tl::unexpected(record.error());
  }
  RunResult result = folder->result();
  return write_reports(result).map([&] { return result; });
}

}  // namespace arden::fuzz
