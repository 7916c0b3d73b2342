// One run of a fuzz target, as a child process with a scratch folder of its own.
//
// The folder holds `target`, its name; `log`; `new/`, the inputs that reached new code; and the suspects: the case
// last shrunk, and any input on which the target died. All of it can be picked up after arden itself was killed.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/base/child_process.h"
#include "fuzz/engines/choice.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

struct Assignment {
  std::string target;
  std::filesystem::path scratch;
  std::vector<std::filesystem::path> corpora;     // read only
  std::optional<std::filesystem::path> profiles;  // a folder for the counts of lines run
  std::uint32_t seed = 1;
  std::chrono::milliseconds time{};
  std::optional<EngineChoice> engine;  // all of ours, if none
  Features without;
  std::optional<EnumerationCursor> enumerate;
  Shard shard;
  // No fuzzing: copy to new/ the fewest inputs that cover what the corpora cover.
  bool minimise = false;
};

struct WorkerOutcome {
  bool finished = false;  // It stopped by itself, in good order.
  bool loaded = false;    // It got through its corpora, and began to fuzz.
  std::chrono::milliseconds loading_time{};
  std::uint64_t edges = 0;
  std::uint64_t coverage = 0;  // libFuzzer's features: edges, each with how often it was taken
  std::uint64_t gain = 0;      // the coverage beyond that of the corpora
  std::uint64_t memory_mib = 0;
  EnumerationCursor enumerated;
  std::string failure;  // why it died, if it did and was not told to
};

struct WorkerEvents {
  std::function<void(const Tally&)> on_tally;
  std::function<void(const Finding&)> on_finding;
};

class Worker {
 public:
  static Result<Worker> start(Assignment assignment);

  const Assignment& assignment() const { return assignment_; }
  // Passes on what the target has reported, without waiting. Gives the outcome once it has ended.
  std::optional<WorkerOutcome> poll(const WorkerEvents& events);
  WorkerOutcome stop(const WorkerEvents& events);
  // How far it has come.
  WorkerOutcome outcome_from_log() const;

 private:
  Worker(Assignment assignment, ChildProcess child) : assignment_(std::move(assignment)), child_(std::move(child)) {}
  void read_journal(const WorkerEvents& events);

  Assignment assignment_;
  ChildProcess child_;
  Deadline started_ = std::chrono::steady_clock::now();
  std::optional<std::chrono::milliseconds> loading_time_;
  EnumerationCursor enumerated_;
};

}  // namespace arden::fuzz
