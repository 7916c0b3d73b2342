// The figures of one invocation of replay, certify or campaign.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/model/tally.h"

namespace arden::fuzz {

struct Shard {
  std::uint64_t index = 0;  // below `count`
  std::uint64_t count = 1;
  bool operator==(const Shard&) const = default;
};

// The state of a kind or a reader at one moment. Only a libFuzzer target has the last three figures.
struct Sample {
  double seconds = 0;  // since the run began
  std::string target;
  std::uint64_t cases = 0;  // so far in this run
  std::uint64_t edges = 0;
  std::uint64_t coverage = 0;
  std::uint64_t memory_mib = 0;
};

struct Candidate {
  std::string name;  // empty for all of Arden's own engines
  std::string summary;
  std::string version;
  // What the run must compare before it can pass, by name.
  std::vector<std::string> kinds;
  std::vector<std::string> features;
};

struct RunRecord {
  struct FirstFinding {
    double seconds = 0;
    std::uint64_t cases = 0;  // compared before it
  };

  std::string id;       // Ids sort by the time of the start.
  std::string started;  // UTC
  Candidate candidate;
  std::uint64_t seed = 0;
  Shard shard;
  std::size_t jobs = 1;
  double seconds = 0;
  bool finished = false;         // It had all its time, and gave its verdict.
  bool interrupted = false;      // It was told to stop, and gave its verdict.
  std::uint64_t memory_mib = 0;  // the most that arden itself held

  Tally tally;
  Counts replayed;  // the project's corpus
  std::vector<Sample> samples;
  std::uint64_t new_findings = 0;  // groups that are new, or have returned
  std::optional<FirstFinding> first_finding;
  ByName<std::string> bounds;  // by kind: every case within these was asked
  ByName<double> time_ratios;  // by kind: the candidate's time over that of `optimized`

  std::vector<std::string> left_undone;  // Each keeps the run from passing.
  std::vector<std::string> warnings;
};

}  // namespace arden::fuzz
