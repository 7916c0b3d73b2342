#include "fuzz/run/worker.h"

#include <fmt/core.h>

#include <charconv>

#include "fuzz/base/files.h"
#include "fuzz/base/locations.h"
#include "fuzz/kinds/table.h"
#include "fuzz/run/stored.h"
#include "fuzz/store/finding_format.h"
#include "syntax/cases/json.h"
#include "syntax/text_file.h"

namespace arden::fuzz {
namespace {

// Longer than a shrink, and than the quick limit of an engine on a loaded machine.
constexpr std::chrono::seconds longest_input_time{60};

std::vector<std::string> command_for(const Assignment& job) {
  const std::filesystem::path scratch = std::filesystem::absolute(job.scratch);
  const bool takes_cases = kind_named(job.target).has_value();
  std::vector<std::string> command = {fuzz_target_program(job.target),
                                      fmt::format("-seed={}", std::max(job.seed, 1U)),
                                      fmt::format("-max_len={}", takes_cases ? 1 << 19 : 1 << 12),
                                      fmt::format("-timeout={}", longest_input_time.count()),
                                      "-rss_limit_mb=4096",
                                      "-detect_leaks=0",
                                      "-reload=0",
                                      "-entropic_scale_per_exec_time=1",
                                      "-artifact_prefix=" + (scratch / "suspect-").string(),
                                      "--work=" + scratch.string()};
  if (job.minimise) {
    command.insert(command.end(),
                   {"-merge=1", "-merge_control_file=" + (scratch / "merge").string(), "--coverage-only"});
  } else {
    command.push_back(fmt::format("--milliseconds={}", job.time.count()));
  }
  if (job.engine) command.push_back(as_target_option(*job.engine));
  for (const Feature feature : job.without.list()) command.push_back(fmt::format("--without={}", name_of(feature)));
  if (job.enumerate) {
    command.push_back(fmt::format("--enumerate={},{},{},{}", job.enumerate->size, job.enumerate->done, job.shard.index,
                                  job.shard.count));
  }
  command.push_back(scratch / "new");
  for (const std::filesystem::path& corpus : job.corpora) command.push_back(std::filesystem::absolute(corpus));
  return command;
}

// The number after the last `label` in libFuzzer's log.
std::uint64_t last_figure(std::string_view log, std::string_view label) {
  std::uint64_t figure = 0;
  const std::size_t place = log.rfind(label);
  if (place != std::string_view::npos) std::from_chars(log.begin() + place + label.size(), log.end(), figure);
  return figure;
}

}  // namespace

Result<Worker> Worker::start(Assignment assignment) {
  if (!std::filesystem::exists(fuzz_target_program(assignment.target))) {
    return tl::unexpected(
        Error{.message = fmt::format("{} is missing: build Arden with clang and ARDEN_FUZZ_TARGETS=ON",
                                     fuzz_target_program(assignment.target).string())});
  }
  // With %m, processes add their counts to one file.
  const std::filesystem::path profile = assignment.profiles ? *assignment.profiles / "%m.profraw" : "/dev/null";
  return make_folder(assignment.scratch / "new")
      .and_then([&] { return write_atomically(assignment.scratch / "target", assignment.target); })
      .and_then([&] {
        return ChildProcess::start({.command = command_for(assignment),
                                    .output = Stream::piped(),
                                    .errors = Stream::file(assignment.scratch / "log"),
                                    .environment = {"LLVM_PROFILE_FILE=" + profile.string()}});
      })
      .map([&](ChildProcess child) { return Worker(std::move(assignment), std::move(child)); });
}

void Worker::read_journal(const WorkerEvents& events) {
  const auto soon = [] { return deadline_in(std::chrono::milliseconds(1)); };
  for (std::string line; child_.streams().read_line(line, soon()) == ChildStreams::Outcome::done;) {
    const Result<syntax::Json> json = syntax::parse_json_object(line);
    if (!json) continue;  // the torn last line of a target that was killed
    if (json->contains("finding")) {
      events.on_finding(finding_from(json->at("finding")));
      continue;
    }
    if (!assignment_.minimise) events.on_tally(json->at("tally").get<Tally>());
    enumerated_ = {json->at("enumerated").at(0), json->at("enumerated").at(1)};
    if (!loading_time_ && outcome_from_log().loaded) {
      loading_time_ = std::chrono::ceil<std::chrono::milliseconds>(std::chrono::steady_clock::now() - started_);
    }
  }
}

WorkerOutcome Worker::outcome_from_log() const {
  const std::string log = syntax::read_bytes(assignment_.scratch / "log").value_or("");
  const std::size_t loaded_at = log.find("INITED");
  WorkerOutcome outcome{.loaded = loaded_at != std::string::npos,
                        .loading_time = loading_time_.value_or(assignment_.time),
                        .edges = last_figure(log, " cov: "),
                        .coverage = last_figure(log, " ft: "),
                        .memory_mib = last_figure(log, " rss: "),
                        .enumerated = enumerated_,
                        .failure = cause_in_log(log)};
  if (outcome.loaded) {
    outcome.gain = outcome.coverage - last_figure(std::string_view(log).substr(0, log.find('\n', loaded_at)), " ft: ");
  }
  return outcome;
}

std::optional<WorkerOutcome> Worker::poll(const WorkerEvents& events) {
  const std::optional<Exit> exit = child_.poll();
  read_journal(events);
  if (!exit) {
    const auto allowed = assignment_.time + (assignment_.minimise ? std::chrono::seconds(0) : 2 * longest_input_time);
    return std::chrono::steady_clock::now() > started_ + allowed ? std::optional(stop(events)) : std::nullopt;
  }
  WorkerOutcome outcome = outcome_from_log();
  outcome.finished = exit->succeeded();
  if (outcome.finished) {
    outcome.failure.clear();
    std::filesystem::remove(assignment_.scratch / "suspect");
  } else if (outcome.failure.empty()) {
    outcome.failure = "it " + describe(*exit);
  }
  return outcome;
}

WorkerOutcome Worker::stop(const WorkerEvents& events) {
  child_.kill();
  read_journal(events);
  return outcome_from_log();
}

}  // namespace arden::fuzz
