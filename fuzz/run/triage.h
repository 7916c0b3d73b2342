// Turns what a fuzz target left behind into findings.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/engines/choice.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

// Runs each suspect in a worker's scratch folder again, one engine to a process, to see who is at fault, and
// shrinks it. An input that killed the target is always a finding, even if no engine alone repeats the failure.
std::vector<Finding> triage(const std::filesystem::path& scratch, const std::optional<EngineChoice>& engine);

}  // namespace arden::fuzz
