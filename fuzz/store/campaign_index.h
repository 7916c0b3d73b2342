// What a campaign folder remembers besides its findings and its corpus. docs/nightly.md describes the files.
#pragma once

#include <filesystem>
#include <vector>

#include "arden/error.h"
#include "fuzz/kinds/enumeration.h"
#include "fuzz/model/run_result.h"
#include "fuzz/store/finding_store.h"

namespace arden::fuzz {

struct TargetMemory {
  std::uint64_t minimised_size = 0;  // the corpus's files after it was last minimised
  EnumerationCursor enumerated;
  Shard enumerated_as;
  std::string enumerated_for;  // the candidate's name
};

struct CampaignIndex {
  std::vector<RunRecord> latest;  // the latest run, or after a merge the latest of each shard
  ByName<TargetMemory> targets;
  std::uint64_t turns = 0;  // in all runs, so that no seed is used twice
};

bool is_campaign_folder(const std::filesystem::path& folder);
// An empty one for any other folder.
Result<CampaignIndex> read_index(const std::filesystem::path& folder);
// The runs go first, and each file is replaced whole.
Result<void> write_index(const std::filesystem::path& folder, const CampaignIndex& index);
// Every run that the folder has seen, oldest first.
Result<std::vector<RunRecord>> read_history(const std::filesystem::path& folder);

struct CampaignFolder {
  FindingStore store;
  CampaignIndex index;

  // Makes the folder if need be. Refuses one that another process holds, or that has other files in the way.
  static Result<CampaignFolder> open(const std::filesystem::path& path);

  Result<void> save() const;
  RunResult result() const;
};

}  // namespace arden::fuzz
