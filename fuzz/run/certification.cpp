#include "fuzz/run/certification.h"

#include <fmt/core.h>
#include <malloc.h>

#include <algorithm>
#include <thread>

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/engines/protocol/loaded_library.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/examiner.h"
#include "fuzz/run/guided.h"
#include "fuzz/run/speed.h"
#include "fuzz/store/case_files.h"

namespace arden::fuzz {
namespace {

// Shares of the whole time.
constexpr double speed_share = 0.04;
constexpr double guided_share = 0.4;
constexpr double corpus_share = 0.25;

Deadline after_share(std::chrono::nanoseconds time, double share) {
  return deadline_in(std::chrono::ceil<std::chrono::nanoseconds>(time * share));
}

// Z3 takes and frees megabytes for each program. Handed back to the system, they cost more than the proof.
void keep_freed_memory() {
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 128 << 20);
}

std::vector<Case> corpus_for(const CertificationPlan& plan) {
  std::vector<Case> cases = plan.use_corpus ? own_cases_below(corpus_folder()) : std::vector<Case>();
  std::erase_if(cases, [&](const Case& question) { return !plan.kinds.contains(question.kind); });
  // Programs are slow, and go last in case the time runs out.
  std::ranges::sort(cases, {},
                    [](const Case& question) { return std::pair(question.kind == kinds::hoare, to_json(question)); });
  return cases;
}

// The stages take turns in rounds that double in length, so a bug that any one of them sees at once is found at once.
void run_rounds(Examiner& examiner, Docket& docket, Deadline end) {
  std::chrono::nanoseconds round = std::chrono::milliseconds(250);
  for (; !docket.should_stop() && std::chrono::steady_clock::now() < end; round *= 2) {
    round = std::min(round, end - std::chrono::steady_clock::now());
    const Deadline round_end = deadline_in(round);
    examiner.enumerate(after_share(round, 0.2));
    examiner.check_laws(std::min(end, after_share(round, 0.1)));
    examiner.prove_tables(std::min(end, after_share(round, 0.1)));
    examiner.fuzz(std::min(end, std::max(round_end, after_share(round, 0.3))));
  }
}

Result<void> examine_candidate(const EngineEntry& candidate, Certification& result, Docket& docket, Deadline blind_end,
                               Deadline end) {
  const CertificationPlan& plan = result.plan;
  Random seeds(plan.seed);
  Examiner examiner(candidate, plan, docket, seeds.seed(), end);
  if (Result<void> sound = examiner.self_test(); !sound) return sound;
  std::vector<std::jthread> others;
  while (others.size() + 1 < plan.jobs) {
    others.emplace_back([&, seed = seeds.seed()] { Examiner(candidate, plan, docket, seed, end).fuzz(blind_end); });
  }
  const std::vector<Case> corpus = corpus_for(plan);
  examiner.replay(corpus, after_share(plan.time, corpus_share));
  run_rounds(examiner, docket, blind_end);
  others.clear();

  if (const std::uint64_t replayed = result.stages[Stage::corpus].total(); replayed < corpus.size()) {
    result.warnings.push_back(fmt::format("only {} of the corpus's {} cases were replayed", replayed, corpus.size()));
  }
  result.tables_proved = examiner.tables_proved();
  for (const auto& [kind, cursor] : examiner.enumerated()) {
    if (cursor.size <= 1) continue;
    result.bounds[kind] = domain_of(kind).describe_bound(kind, cursor.size - 1);
    if (!spec_of(kind).features.within(candidate.features)) result.bounds[kind] += "; only with the features claimed";
  }
  return {};
}

void warn_of_gaps(const EngineEntry& candidate, Certification& result) {
  std::string untested;
  std::string left_out;
  for (const Feature feature : features_of(result.plan.kinds).list()) {
    const auto row = result.tally.features.find(name_of(feature));
    if (row != result.tally.features.end() && row->second.compared() > 0) continue;
    (candidate.features.has(feature) ? untested : left_out) += fmt::format(" {}", name_of(feature));
  }
  for (const Kind kind : result.plan.kinds) {
    const auto row = result.tally.targets.find(name_of(kind));
    if (row != result.tally.targets.end() && row->second.compared() > 0) continue;
    result.warnings.push_back(fmt::format("no case of kind {} was compared", name_of(kind)));
  }
  if (!untested.empty()) result.warnings.push_back("these features went untested:" + untested);
  if (!left_out.empty()) result.warnings.push_back("these features are not claimed, and went untested:" + left_out);
  if (interrupted()) result.warnings.emplace_back("the run was interrupted");
}

}  // namespace

Certification::Verdict Certification::verdict() const {
  if (!findings.empty() || tally.total().found > 0) return Verdict::failed;
  return tally.total().agreed() > 0 ? Verdict::passed : Verdict::nothing_compared;
}

Result<Certification> certify(CertificationPlan plan) {
  Result<EngineEntry> candidate = resolve(plan.candidate);
  if (!candidate) return tl::unexpected(candidate.error());
  candidate->features = candidate->features.without(plan.without);
  std::erase_if(plan.kinds, [&](Kind kind) { return !candidate->kinds.contains(kind); });
  Certification result{.plan = plan, .candidate = candidate->name, .summary = candidate->summary, .started = utc_now()};
  Docket docket(result);
  Result<void> done = docket.prepare();
  catch_interrupts();
  keep_freed_memory();

  if (done && !plan.kinds.empty()) {
    const bool guided = can_guide(*candidate, plan);
    const Deadline end = after_share(plan.time, 1 - speed_share);
    const Deadline blind_end = guided ? after_share(plan.time, 1 - speed_share - guided_share) : end;
    done = examine_candidate(*candidate, result, docket, blind_end, end);
    if (done && guided && !docket.should_stop()) done = fuzz_with_coverage(*candidate, plan, docket, end);
    for (const Kind kind : plan.kinds) {
      if (docket.should_stop() || docket.has_crashes()) break;
      const Deadline deadline = after_share(plan.time, speed_share / static_cast<double>(plan.kinds.size()));
      if (const std::optional<double> ratio = time_ratio(*candidate, kind, plan.seed, deadline))
        result.time_ratios[kind] = *ratio;
    }
  }
  if (plan.kinds.empty()) result.warnings.emplace_back("the candidate supports none of the kinds asked for");
  warn_of_gaps(*candidate, result);
  return done.and_then([&] { return docket.close(); }).map([&] { return result; });
}

}  // namespace arden::fuzz
