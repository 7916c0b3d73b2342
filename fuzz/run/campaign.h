// The main job: ask again what is stored, then fuzz one engine, or all of ours, against the reference.
#pragma once

#include <optional>

#include "arden/error.h"
#include "fuzz/engines/choice.h"
#include "fuzz/model/run_result.h"
#include "fuzz/run/fuzzing_plan.h"

namespace arden::fuzz {

struct CampaignPlan : FuzzingPlan {
  std::optional<EngineChoice> engine;  // all of our own if there is none
  Shard shard;
};

// Shows its progress and each new finding on standard error, and keeps the folder up to date as it goes.
Result<RunResult> run_campaign(const CampaignPlan& plan);

}  // namespace arden::fuzz
