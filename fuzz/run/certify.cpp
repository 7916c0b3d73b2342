#include "fuzz/run/certify.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "fuzz/engines/registry.h"
#include "fuzz/judge/folding.h"
#include "fuzz/kinds/table.h"
#include "fuzz/report/reports.h"
#include "fuzz/run/known.h"
#include "fuzz/run/own_patterns.h"
#include "fuzz/run/pool.h"
#include "fuzz/run/speed.h"
#include "fuzz/run/steps.h"
#include "fuzz/run/stored.h"
#include "fuzz/run/target_process.h"
#include "fuzz/run/triage.h"
#include "fuzz/store/campaign_index.h"

namespace arden::fuzz {
namespace {

// Shares of the whole time.
constexpr double speed_share = 0.04;
constexpr double guided_share = 0.4;
constexpr double corpus_share = 0.25;

constexpr std::size_t longest_list = 20;

class Certification {
 public:
  Certification(const CertifyPlan& plan, EngineEntry candidate, FindingStore& store)
      : plan_(plan),
        candidate_(std::move(candidate)),
        kinds_(common_kinds(candidate_, plan.kinds)),
        store_(store),
        run_(new_record(candidate_, kinds_, plan.seed, plan.jobs), store,
             {.time = plan.time, .choice = plan.candidate, .stop_at_first = plan.stop_at_first}) {
    for (Random seeds(plan.seed); workers_.size() < plan.jobs;) {
      workers_.emplace_back(Lineup{candidate_, {isolated(candidate_)}}, run_, seeds.seed(), end_);
    }
  }

  Result<RunRecord> run(const std::vector<Finding>& known, const std::vector<Finding>& earlier) {
    admit_known(run_, known, candidate_, plan_.candidate);
    for (const Finding& stored : earlier) ask_again(stored);
    self_test(run_, workers_.front(), kinds_, deadline_in(plan_.time));
    std::vector<bool> started(plan_.jobs);
    run_.keep(run_pool(plan_.jobs, [&](JobId id) -> Task {
      const auto job = static_cast<std::size_t>(id);
      if (kinds_.empty() || run_.should_stop()) return {};
      if (started[job]) return guided_turn();
      started[job] = true;
      if (job == 0) return [this] { take_stages_in_rounds(workers_.front()); };
      return [this, job] { workers_[job].fuzz(kinds_, blind_end_); };
    }));
    std::filesystem::remove_all(work_);
    if (std::ranges::none_of(store_.findings(), &Finding::fails_the_run))
      reach_rare_features(run_, workers_.front(), kinds_);
    run_.locked([&](RunRecord& record) { note_what_was_reached(record); });
    measure_speed();
    ask_other_engines(run_, store_, candidate_);
    store_.replace({folded(store_.findings(), longest_list), store_.content().other_lines});
    return run_.close();
  }

  Result<RunRecord> run_on(const OwnPatterns& patterns, const std::vector<Finding>& known,
                           const std::vector<Finding>& earlier, std::vector<std::string>& bad_lines) {
    admit_known(run_, known, candidate_, plan_.candidate);
    for (const Finding& stored : earlier) ask_again(stored);
    const Kind kind = *std::ranges::find_if(kinds_, [](Kind each) { return spec_of(each).transforms; });
    run_.locked([&](RunRecord& record) {
      record.candidate.kinds = {std::string(name_of(kind))};
      record.candidate.features.clear();
    });
    bad_lines = check_own_patterns(patterns, kind, run_, workers_.front(), deadline_in(plan_.time));
    return run_.close();
  }

 private:
  // A finding of the same engine must get an answer. That of another is one more case to ask.
  void ask_again(const Finding& stored) {
    const bool applies = std::ranges::count(kinds_, stored.question.kind) > 0 && candidate_.takes(stored.question);
    if (!applies || run_.should_stop()) return;
    if (stored.engine != candidate_.name) {
      Case question = stored.question;
      if (stored.fault == Fault::reference) question.expect.reset();
      for (const Case& earlier : stored.after) workers_.front().check(Stage::stored, earlier);
      workers_.front().check(Stage::stored, question);
      return;
    }
    const Judgement again = ask_stored(run_, stored, candidate_, plan_.candidate);
    if (again.is_finding()) run_.report(as_found_again(stored, again));
    if (again.outcome == Judgement::Outcome::skipped && stored.fault != Fault::broken) {
      run_.leave_undone(fmt::format("a finding stored in this folder now gets no answer ({})", again.reason));
    }
  }

  // The rounds double in length, so a bug that any one stage sees at once is found at once.
  void take_stages_in_rounds(Worker& worker) {
    if (plan_.use_corpus) replay_corpus(run_, worker, kinds_, deadline_in(plan_.time * corpus_share));
    double total_share = 0;
    for (const Kind kind : kinds_) total_share += spec_of(kind).share;
    for (std::chrono::milliseconds round(250); worker.goes_on(blind_end_); round *= 2) {
      round = std::min(round, time_until(blind_end_));
      const Deadline round_end = deadline_in(round);
      for (const Kind kind : kinds_) {
        worker.enumerate(kind, enumerated_[kind], {}, deadline_in(round * 0.2 * spec_of(kind).share / total_share));
      }
      worker.check_laws(kinds_, std::min(blind_end_, deadline_in(round * 0.1)));
      worker.prove_tables(kinds_, std::min(blind_end_, deadline_in(round * 0.1)));
      worker.fuzz(kinds_, std::min(blind_end_, std::max(round_end, deadline_in(round * 0.3))));
    }
  }

  Task guided_turn() {
    const std::optional<Turn> turn = is_guided_ && !has_passed(end_) ? schedule_.next(time_until(end_)) : std::nullopt;
    if (!turn) return {};
    Assignment assigned{.turn = *turn,
                        .scratch = work_ / std::to_string(++turns_),
                        .corpora = run_.locked([&](RunRecord& /*record*/) { return corpora_[turn->target.name]; }),
                        .seed = Random(plan_.seed).bits() + turns_,
                        .engine = plan_.candidate,
                        .without = Features::all().without(candidate_.features)};
    return [this, job = std::move(assigned)]() mutable {
      const TurnOutcome outcome = run_target(job, run_);
      settle_turn(job, outcome, schedule_, run_);
      run_.locked([&](RunRecord& /*record*/) { corpora_[job.turn.target.name].push_back(job.scratch / "new"); });
    };
  }

  void note_what_was_reached(RunRecord& record) const {
    for (const auto& [kind, cursor] : enumerated_) {
      if (cursor.size <= 1) continue;
      std::string& bound = row_of(record.bounds, name_of(kind)) = domain_of(kind).describe_bound(kind, cursor.size - 1);
      const Features released = spec_of(kind).features.common_with(Features::known_to(Protocol::first));
      if (!released.within(candidate_.features)) bound += "; only with the features claimed";
    }
    std::string untested;
    for (const std::string& name : record.candidate.features) {
      if (record.tally.reach_of_feature(name).compared == 0) untested += ' ' + name;
    }
    if (!untested.empty()) record.warnings.push_back("these features went untested:" + untested);
  }

  void measure_speed() {
    if (std::ranges::count(store_.findings(), Fault::broken, &Finding::fault) > 0) return;
    for (const Kind kind : kinds_) {
      if (run_.should_stop()) return;
      const Deadline deadline = deadline_in(plan_.time * speed_share / static_cast<double>(kinds_.size()));
      if (const std::optional<double> ratio = time_ratio(candidate_, kind, plan_.seed, deadline)) {
        run_.locked([&](RunRecord& record) { row_of(record.time_ratios, name_of(kind)) = *ratio; });
      }
    }
  }

  const CertifyPlan& plan_;
  EngineEntry candidate_;
  std::vector<Kind> kinds_;
  FindingStore& store_;
  Run run_;
  bool is_guided_ = can_guide(candidate_, plan_.candidate) && check_lane(Lane::guided);
  Deadline end_ = deadline_in(plan_.time * (1 - speed_share));
  Deadline blind_end_ = deadline_in(plan_.time * (1 - speed_share - (is_guided_ ? guided_share : 0)));
  std::deque<Worker> workers_;
  std::map<Kind, EnumerationCursor> enumerated_;
  Schedule schedule_{targets_for(kinds_, Lane::guided),
                     std::chrono::ceil<std::chrono::milliseconds>(plan_.time* plan_.jobs* guided_share)};
  std::filesystem::path work_ = plan_.folder / ".work";
  std::uint64_t turns_ = 0;
  ByName<std::vector<std::filesystem::path>> corpora_;
};

}  // namespace

Result<RunResult> certify(const CertifyPlan& plan) {
  Result<EngineEntry> candidate = resolve(plan.candidate);
  if (!candidate) return tl::unexpected(candidate.error());
  candidate->features = candidate->features.without(plan.without);
  if (is_campaign_folder(plan.folder)) {
    return tl::unexpected(Error{.message = plan.folder.string() + " belongs to a campaign: choose another --out"});
  }
  // A case is moved to another kind only if the run has it.
  std::erase_if(candidate->kinds, [&](Kind kind) { return !plan.kinds.contains(kind); });
  const Result<std::vector<Finding>> known = plan.known ? read_known(*plan.known) : std::vector<Finding>();
  if (!known) return tl::unexpected(known.error());
  const Result<OwnPatterns> patterns =
      plan.patterns ? read_own_patterns(*plan.patterns, common_kinds(*candidate, plan.kinds)) : OwnPatterns{};
  if (!patterns) return tl::unexpected(patterns.error());
  std::vector<std::string> bad_lines;
  Result<FindingStore> store = FindingStore::open(plan.folder);
  if (!store) return tl::unexpected(store.error());
  catch_interrupts();
  keep_freed_memory();
  std::filesystem::remove(plan.folder / "certification.json");
  std::filesystem::remove_all(plan.folder / ".work");
  Result<RunRecord> record = store->start_afresh().and_then([&](const std::vector<Finding>& earlier) {
    Certification certification(plan, *candidate, *store);
    return plan.patterns ? certification.run_on(*patterns, *known, earlier, bad_lines)
                         : certification.run(*known, earlier);
  });
  if (!record) return tl::unexpected(record.error());
  RunResult result{.plan = Plan::certify, .folder = plan.folder, .runs = {*record}, .findings = store->findings()};
  result.bad_input = bad_lines;
  return write_reports(result).map([&] { return result; });
}

}  // namespace arden::fuzz
