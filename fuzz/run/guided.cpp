#include "fuzz/run/guided.h"

#include <fmt/core.h>

#include <list>
#include <thread>

#include "fuzz/base/locations.h"
#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/run/schedule.h"
#include "fuzz/run/triage.h"

namespace arden::fuzz {

bool can_guide(const EngineEntry& candidate, const CertificationPlan& plan) {
  const bool instrumented = plan.candidate.source == EngineChoice::Source::library
                                ? is_instrumented(plan.candidate.text)
                                : candidate.role == EngineEntry::Role::optimized;
  return instrumented && std::filesystem::exists(fuzz_target_program("match"));
}

Result<void> fuzz_with_coverage(const EngineEntry& candidate, const CertificationPlan& plan, Docket& docket,
                                Deadline end) {
  const auto left = [&] {
    return std::chrono::ceil<std::chrono::milliseconds>(end - std::chrono::steady_clock::now());
  };
  std::vector<std::string> targets;
  targets.reserve(plan.kinds.size());
  for (const Kind kind : plan.kinds) targets.emplace_back(name_of(kind));
  Schedule schedule(targets, left() * plan.jobs);
  const std::filesystem::path work = plan.folder / fmt::format(".work-{}", getpid());
  const WorkerEvents events{.on_tally = [&](Tally tally) { docket.enter(Stage::guided_fuzzing, tally); },
                            .on_finding = [&](const Finding& finding) { docket.enter(finding); }};
  ByName<std::vector<std::filesystem::path>> corpora;
  Random random(plan.seed);
  std::list<Worker> workers;
  Result<void> result;
  for (std::size_t turns = 0; result && !docket.should_stop();) {
    const auto turn = workers.size() < plan.jobs && left().count() > 0 ? schedule.next(left()) : std::nullopt;
    if (turn) {
      result = Worker::start({.target = turn->target,
                              .scratch = work / std::to_string(++turns),
                              .corpora = corpora[turn->target],
                              .seed = static_cast<std::uint32_t>(random.bits()),
                              .time = turn->time,
                              .engine = plan.candidate,
                              .without = Features::all().without(candidate.features)})
                   .map([&](Worker worker) { workers.push_back(std::move(worker)); });
      continue;
    }
    if (workers.empty()) break;
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    std::erase_if(workers, [&](Worker& worker) {
      const std::optional<WorkerOutcome> outcome = worker.poll(events);
      if (!outcome) return false;
      const Assignment& job = worker.assignment();
      schedule.record({job.target, job.time}, *outcome);
      if (!outcome->failure.empty()) docket.suspect();
      for (const Finding& finding : triage(job.scratch, plan.candidate)) docket.enter(finding);
      corpora[job.target].push_back(job.scratch / "new");
      return true;
    });
  }
  workers.clear();
  std::filesystem::remove_all(work);
  return result;
}

}  // namespace arden::fuzz
