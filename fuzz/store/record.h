// What a campaign folder remembers, apart from its corpus. docs/nightly.md describes the files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

inline constexpr int campaign_format = 1;

// The state of one target during one of its turns.
struct Sample {
  double seconds = 0;  // since the run began
  std::string target;
  std::uint64_t cases = 0;  // so far in this run
  std::uint64_t edges = 0;
  std::uint64_t coverage = 0;
  std::uint64_t memory_mib = 0;
};

// One invocation of `arden campaign`.
struct RunRecord {
  std::string id;       // Ids sort by the time of the start.
  std::string started;  // UTC
  std::uint64_t seed = 0;
  Shard shard;
  std::size_t jobs = 1;
  double seconds = 0;
  bool finished = false;         // It gave its verdict, rather than being killed.
  std::uint64_t memory_mib = 0;  // the most that arden itself held
  Tally tally;
  Counts replayed;  // the project's corpus
  std::vector<Sample> samples;
};

struct TargetMemory {
  std::uint64_t minimised_size = 0;  // the corpus's files after it was last minimised
  EnumerationCursor enumerated;
  Shard enumerated_as;
};

struct CampaignRecord {
  std::vector<RunRecord> latest;  // the latest run, or after a merge the latest of each shard
  std::vector<Finding> findings;
  std::vector<std::string> other_lines;  // in findings.jsonl, kept as they are
  ByName<TargetMemory> targets;
  std::uint64_t turns = 0;  // in all runs, so that no seed is used twice

  // Of the latest runs.
  Tally tally() const;
  Counts replayed() const;
  // With the reference, and so without the raw bytes that the readers were given.
  std::uint64_t cases_compared() const;

  enum class Verdict { clean, findings, nothing_compared };
  Verdict verdict() const;
};

std::string_view name_of(CampaignRecord::Verdict verdict);

void to_json(nlohmann::ordered_json& json, const RunRecord& run);

bool is_campaign_folder(const std::filesystem::path& folder);
Result<CampaignRecord> read_record(const std::filesystem::path& folder);
// Every run that the folder has seen, oldest first.
Result<std::vector<RunRecord>> read_history(const std::filesystem::path& folder);
// The findings go first, and each file is replaced whole.
Result<void> write_record(const std::filesystem::path& folder, const CampaignRecord& record);

}  // namespace arden::fuzz
