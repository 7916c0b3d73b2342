// Turns what a target left in its scratch folder into findings.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/run/target_process.h"

namespace arden::fuzz {

bool is_target(std::string_view name);

// Runs each suspect again, one engine to a process, to see who is at fault, and shrinks it. An input that killed the
// target is always a finding, even if no engine alone repeats the failure. Returns how many findings there were.
std::size_t report_suspects(const std::filesystem::path& scratch, const std::optional<EngineChoice>& engine, Run& run);

// The inputs on which the target died.
std::vector<std::string> fatal_inputs(const std::filesystem::path& scratch);

// Reports the suspects. A target that died and left none gets no more turns, and keeps the run from passing.
void settle_turn(const Assignment& job, const TurnOutcome& outcome, Schedule& schedule, Run& run);

}  // namespace arden::fuzz
