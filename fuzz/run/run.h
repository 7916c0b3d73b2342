// What the workers of one run share: its record so far, its findings, and whether to stop.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>

#include "fuzz/base/interrupts.h"
#include "fuzz/base/random.h"
#include "fuzz/engines/choice.h"
#include "fuzz/model/run_record.h"
#include "fuzz/run/observer.h"
#include "fuzz/run/progress.h"
#include "fuzz/store/finding_store.h"

namespace arden::fuzz {

class Run final : public Observer {
 public:
  struct Settings {
    std::chrono::milliseconds time{};  // as planned
    std::optional<EngineChoice> choice;
    bool stop_at_first = false;
    // Called under the lock, after the findings have been saved.
    std::function<Result<void>(const RunRecord&)> save_record;
  };

  Run(RunRecord record, FindingStore& store, Settings settings);

  void count(const Tally& more) override;
  void suspect(const Finding& finding) override;
  void report(const Finding& finding) override { enter(finding, Finding::Status::fresh); }
  // A finding with the cause of an earlier one joins it, and takes its status.
  void enter(const Finding& finding, Finding::Status status);
  bool should_stop() const override { return stop_ || interrupted(); }

  // For all else that workers read or change together, such as the store.
  template <class Use>
  auto locked(Use use) {
    const std::lock_guard lock(mutex_);
    return use(record_);
  }

  void warn(const std::string& warning);
  // Keeps the run from passing.
  void leave_undone(const std::string& what);
  // An error ends the run, and the first is its result.
  void keep(const Result<void>& result);
  bool has_failed();
  void sample(Sample sample);
  void save();
  Result<RunRecord> close();

 private:
  void save_locked();

  RunRecord record_;
  FindingStore& store_;
  Settings settings_;
  Progress progress_;
  Deadline next_sample_{};
  std::mutex mutex_;
  std::atomic<bool> stop_ = false;
  Result<void> outcome_;
};

// A record with its id and its start, for a candidate that must show these kinds with all its features.
RunRecord new_record(const EngineEntry& candidate, const std::vector<Kind>& kinds, Seed seed, std::size_t jobs);

// About how often a run of this length is sampled for its plots.
std::chrono::milliseconds sample_period(std::chrono::milliseconds time);

}  // namespace arden::fuzz
