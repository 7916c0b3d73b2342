// The state that the threads of a certification share: its result so far, and its findings on disk.
#pragma once

#include <atomic>
#include <mutex>

#include "fuzz/run/certification.h"
#include "fuzz/run/progress.h"

namespace arden::fuzz {

class Docket {
 public:
  explicit Docket(Certification& result) : result_(result), progress_(result.plan.time) {}

  // Makes the folder, and moves aside the results of an earlier certification.
  Result<void> prepare();

  // Adds the tally to the result, and clears it.
  void enter(Stage stage, Tally& tally);
  // A case has failed, and is about to be shrunk.
  void suspect();
  void enter(const Finding& finding);

  bool should_stop() const { return stop_ || interrupted(); }
  bool has_crashes();
  Result<void> close();

 private:
  Certification& result_;
  Progress progress_;
  std::mutex mutex_;
  std::atomic<bool> stop_ = false;
  Result<void> written_;
};

}  // namespace arden::fuzz
