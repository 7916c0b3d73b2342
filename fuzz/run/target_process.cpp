#include "fuzz/run/target_process.h"

#include <fmt/core.h>

#include <charconv>
#include <csignal>

#include "fuzz/base/child_process.h"
#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/base/plain_path.h"
#include "fuzz/engines/protocol/process_engine.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/finding_format.h"
#include "fuzz/store/run_format.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// Longer than a shrink, and than the quick limit of an engine on a loaded machine.
constexpr std::chrono::seconds longest_input_time{60};
constexpr std::uint64_t memory_of_a_target = 4096;
constexpr std::uint64_t memory_beside_a_library = 512;

std::vector<std::string> libfuzzer_options(const Assignment& job, const std::filesystem::path& scratch) {
  const bool has_library = job.engine && job.engine->source == EngineChoice::Source::library;
  const std::uint64_t memory = has_library
                                   ? job.engine->memory_mib.value_or(candidate_memory_mib) + memory_beside_a_library
                                   : memory_of_a_target;
  std::vector<std::string> options = {fmt::format("-seed={}", std::max(static_cast<std::uint32_t>(job.seed), 1U)),
                                      fmt::format("-max_len={}", kind_named(job.turn.target.name) ? 1 << 19 : 1 << 12),
                                      fmt::format("-timeout={}", longest_input_time.count()),
                                      fmt::format("-rss_limit_mb={}", memory),
                                      "-detect_leaks=0",
                                      "-reload=0",
                                      "-entropic_scale_per_exec_time=1",
                                      "-artifact_prefix=" + (scratch / "suspect-").string()};
  // This is the step that -merge would start through a shell, hiding its crashes.
  if (job.listing) options.insert(options.end(), {"-merge_inner=1", "-merge_control_file=" + job.listing->string()});
  options.push_back(scratch / "new");
  for (const std::filesystem::path& corpus : job.corpora) options.push_back(std::filesystem::absolute(corpus));
  return options;
}

std::vector<std::string> command_for(const Assignment& job) {
  const auto& [name, lane] = job.turn.target;
  const std::filesystem::path scratch = std::filesystem::absolute(job.scratch);
  std::vector<std::string> command = {helper_program(lane == Lane::bulk ? bulk_fuzzer
                                                     : kind_named(name) ? case_fuzzer
                                                                        : parser_fuzzer),
                                      "--target=" + name, "--work=" + scratch.string(),
                                      fmt::format("--milliseconds={}", job.turn.time.count())};
  if (job.engine) command.push_back(as_target_option(*job.engine));
  for (const Feature feature : job.without.list()) command.push_back(fmt::format("--without={}", name_of(feature)));
  if (lane == Lane::guided) {
    std::ranges::move(libfuzzer_options(job, scratch), std::back_inserter(command));
    return command;
  }
  command.push_back(fmt::format("--seed={}", job.seed));
  for (const std::filesystem::path& corpus : job.corpora) command.push_back("--corpus=" + corpus.string());
  if (job.enumerate) {
    command.push_back(fmt::format("--enumerate={},{},{},{}", job.enumerate->size, job.enumerate->done, job.shard.index,
                                  job.shard.count));
  }
  return command;
}

// The number after the last `label` in libFuzzer's log.
std::uint64_t last_figure(std::string_view log, std::string_view label) {
  std::uint64_t figure = 0;
  const std::size_t place = log.rfind(label);
  if (place != std::string_view::npos) std::from_chars(log.begin() + place + label.size(), log.end(), figure);
  return figure;
}

class TargetWatch {
 public:
  TargetWatch(Assignment& job, Run& run, ChildProcess child) : job_(job), run_(run), child_(std::move(child)) {}

  TurnOutcome await_end() {
    const Deadline latest = started_ + job_.turn.time + 2 * longest_input_time;
    std::optional<Exit> exit;
    while (!exit && !run_.should_stop() && !has_passed(latest)) {
      exit = child_.wait(deadline_in(std::chrono::milliseconds(50)));
      read_reports();
    }
    child_.kill();
    read_reports();
    TurnOutcome outcome = outcome_so_far();
    sample(outcome);
    outcome.finished = exit && exit->succeeded();
    constexpr int libfuzzer_interrupted = 72;
    const bool was_told = exit ? is_part_of_interrupt(exit->status == libfuzzer_interrupted ? SIGTERM : exit->signal)
                               : run_.should_stop();
    if (outcome.finished) std::filesystem::remove(job_.scratch / "suspect");
    if (outcome.finished || was_told) {
      outcome.failure.clear();
    } else if (outcome.failure.empty()) {
      outcome.failure = exit ? "it " + describe(*exit) : "it hung";
    }
    return outcome;
  }

 private:
  void read_reports() {
    for (std::string line; child_.streams().read_line(line, Deadline()) == ChildStreams::Outcome::done;) {
      const Result<syntax::Json> json = syntax::parse_json_object(line);
      if (!json) continue;  // the torn last line of a target that was killed
      if (json->contains("finding")) run_.report(finding_from(json->at("finding")));
      if (const auto cursor = json->find("enumerated"); cursor != json->end()) {
        job_.enumerate = {cursor->at(0), cursor->at(1)};
      }
      if (!json->contains("tally") || job_.listing) continue;
      run_.count(json->at("tally").get<Tally>());
      if (job_.turn.target.lane == Lane::bulk || (loading_time_ && !has_passed(next_sample_))) continue;
      const TurnOutcome outcome = outcome_so_far();
      if (outcome.loaded && !loading_time_) loading_time_ = -time_until(started_);
      sample(outcome);
    }
  }

  // Coverage is comparable from turn to turn only once the whole corpus has been loaded.
  void sample(const TurnOutcome& outcome) {
    next_sample_ = deadline_in(job_.turn.time / 6);
    if (!outcome.loaded) return;
    run_.sample({.target = job_.turn.target.name,
                 .edges = outcome.edges,
                 .coverage = outcome.coverage,
                 .memory_mib = outcome.memory_mib});
  }

  TurnOutcome outcome_so_far() const {
    const std::string log = syntax::read_bytes(job_.scratch / "log").value_or("");
    const std::size_t loaded_at = log.find("INITED");
    TurnOutcome outcome{.loaded = loaded_at != std::string::npos,
                        .loading_time = loading_time_.value_or(job_.turn.time),
                        .edges = last_figure(log, " cov: "),
                        .coverage = last_figure(log, " ft: "),
                        .memory_mib = last_figure(log, " rss: "),
                        .failure = cause_in_log(log)};
    if (outcome.loaded) {
      outcome.gain =
          outcome.coverage - last_figure(std::string_view(log).substr(0, log.find('\n', loaded_at)), " ft: ");
    }
    return outcome;
  }

  Assignment& job_;
  Run& run_;
  ChildProcess child_;
  Deadline started_ = std::chrono::steady_clock::now();
  Deadline next_sample_{};
  std::optional<std::chrono::milliseconds> loading_time_;
};

}  // namespace

Result<void> check_lane(Lane lane) {
  const std::filesystem::path program = helper_program(lane == Lane::bulk ? bulk_fuzzer : case_fuzzer);
  if (std::filesystem::exists(program)) return {};
  return tl::unexpected(Error{
      .message = fmt::format("{} is missing: build Arden with clang and ARDEN_FUZZ_TARGETS=ON", program.string())});
}

TurnOutcome run_target(Assignment& job, Run& run) {
  if (job.profiles) run.keep(make_folder(*job.profiles));
  const PlainPath profiles(job.profiles.value_or("/"));
  // With %m, processes add their counts to one file.
  const std::filesystem::path profile = job.profiles ? profiles.path() / "%m.profraw" : "/dev/null";
  std::string causes;
  for (const auto findings = run.book->findings(); const Finding& finding : *findings)
    causes += to_line(finding) + '\n';
  Result<ChildProcess> child =
      make_folder(job.scratch / "new")
          .and_then([&] { return write_atomically(job.scratch / "target", job.turn.target.name); })
          .and_then([&] { return write_atomically(job.scratch / causes_file, causes); })
          .and_then([&] {
            return ChildProcess::start({.command = command_for(job),
                                        .output = Stream::piped(),
                                        .errors = Stream::file(job.scratch / "log"),
                                        .environment = {"LLVM_PROFILE_FILE=" + profile.string()}});
          });
  if (child) return TargetWatch(job, run, *std::move(child)).await_end();
  run.keep(tl::unexpected(child.error()));
  return {};
}

}  // namespace arden::fuzz
