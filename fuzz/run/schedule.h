// Shares time among the targets: by a fixed weight, raised for those that still find new coverage.
#pragma once

#include <chrono>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/model/ruling.h"

namespace arden::fuzz {

// An optimized build compares in bulk. A build with sanitizers and coverage explores under libFuzzer.
enum class Lane { bulk, guided };

struct Target {
  std::string name;  // of a kind, or in the guided lane of a reader
  Lane lane = Lane::guided;
  bool operator==(const Target&) const = default;
};

// As in "match under libFuzzer".
std::string title_of(const Target& target);
std::vector<Target> targets_for(const std::vector<Kind>& kinds, Lane lane);
// The targets for the raw bytes of the languages that the kinds use.
std::vector<Target> readers_for(const std::vector<Kind>& kinds);

struct Turn {
  Target target;
  std::chrono::milliseconds time{};
};

struct TurnOutcome {
  bool finished = false;  // It stopped by itself, in good order.
  bool loaded = false;    // It got through its corpora, and began to fuzz.
  std::chrono::milliseconds loading_time{};
  std::uint64_t edges = 0;
  std::uint64_t coverage = 0;  // libFuzzer's features: edges, each with how often it was taken
  std::uint64_t gain = 0;      // the coverage beyond that of the corpora
  std::uint64_t memory_mib = 0;
  std::string failure;  // why it died, if it did and was not told to
};

// Any thread may use it.
class Schedule {
 public:
  // `core_time` is the length of the run times the number of jobs.
  Schedule(const std::vector<Target>& targets, std::chrono::milliseconds core_time);

  // Every target gets a first turn, however little time is left.
  std::optional<Turn> next(std::chrono::milliseconds left);
  // For a turn that went to something other than fuzzing.
  void refund(const Turn& turn);
  void record(const Turn& turn, const TurnOutcome& outcome);
  // It gets no more turns.
  void give_up(const Target& target);
  // The titles of those that have had no turn, separated by commas.
  std::string unreached();

 private:
  struct Share {
    Target target;
    std::chrono::milliseconds turn;
    std::chrono::milliseconds spent{};
    std::chrono::milliseconds loading_time{};
    double yield = 1;  // from 0, for nothing new in the last turn, to 1
    bool given_up = false;
  };

  Share& share_of(const Target& target);

  std::mutex mutex_;
  std::vector<Share> shares_;
};

}  // namespace arden::fuzz
