// Shares time among the fuzz targets: by a fixed weight, raised for those that still find new coverage.
#pragma once

#include <chrono>
#include <set>
#include <string>
#include <vector>

#include "fuzz/run/worker.h"

namespace arden::fuzz {

// One target for each kind, and those for the raw bytes of the languages that the kinds use.
std::vector<std::string> targets_for(const std::set<Kind>& kinds);

// How much there is to explore behind a target, roughly.
double weight_of(std::string_view target);

class Schedule {
 public:
  struct Turn {
    std::string target;
    std::chrono::milliseconds time;
  };

  // `core_time` is the length of the run times the number of jobs.
  Schedule(const std::vector<std::string>& targets, std::chrono::milliseconds core_time);

  // Every target gets a first turn, however little time is left.
  std::optional<Turn> next(std::chrono::milliseconds left);
  // For a turn that went to something other than fuzzing.
  void refund(const Turn& turn);
  void record(const Turn& turn, const WorkerOutcome& outcome);

 private:
  struct Share {
    std::string target;
    std::chrono::milliseconds turn;
    std::chrono::milliseconds spent{};
    std::chrono::milliseconds loading_time{};
    double yield = 1;  // from 0, for nothing new in the last turn, to 1
  };

  std::vector<Share> shares_;
};

}  // namespace arden::fuzz
