// What a certification and a campaign are both told.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <set>

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"
#include "fuzz/model/ruling.h"

namespace arden::fuzz {

struct FuzzingPlan {
  std::filesystem::path folder;
  std::chrono::milliseconds time{};
  std::size_t jobs = 1;
  Seed seed{};
  std::set<Kind> kinds;
  Features without;
  std::optional<std::filesystem::path> known;  // an earlier findings.jsonl, whose causes do not fail the run
};

}  // namespace arden::fuzz
