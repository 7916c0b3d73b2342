// The main job: replay what is stored, then fuzz every optimized engine against the reference.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <set>

#include "arden/error.h"
#include "fuzz/store/record.h"

namespace arden::fuzz {

struct CampaignPlan {
  std::filesystem::path folder;
  std::chrono::milliseconds time{};
  std::size_t jobs = 1;
  Seed seed{};
  Shard shard;
  std::set<Kind> kinds;
  std::optional<std::string> engine;  // from the registry; all of our own if there is none
};

// Shows its progress and each new finding on standard error, and keeps the folder up to date as it goes.
Result<CampaignRecord> run_campaign(const CampaignPlan& plan);

}  // namespace arden::fuzz
