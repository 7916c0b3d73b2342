// The open bugs of a project, which `--known` lists without failing.
#pragma once

#include <filesystem>
#include <vector>

#include "fuzz/run/run.h"

namespace arden::fuzz {

// Any case will do for a finding. A file that is missing, or a line that is no case, is an error.
Result<std::vector<Finding>> read_known(const std::filesystem::path& file);

// Enters those that the candidate still has, under whatever name they were found. The cause of one that is fixed is
// dropped, so that it cannot hide the next bug in the same place.
void admit_known(Run& run, const std::vector<Finding>& known, const EngineEntry& candidate, const EngineChoice& choice);

}  // namespace arden::fuzz
