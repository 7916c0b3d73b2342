// Which lines of optimized/ a run reached, from llvm-cov. A campaign folder keeps the counts in coverage.profdata
// and their summary in coverage.json. Without LLVM's tools there is neither.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "arden/error.h"
#include "fuzz/model/run_result.h"

namespace arden::fuzz {

// Turns the counts that the fuzz targets left in `raw` into the folder's coverage, and removes them.
Result<void> keep_profile(const std::filesystem::path& raw, const std::filesystem::path& folder);
Result<void> merge_profiles(const std::vector<std::filesystem::path>& folders, const std::filesystem::path& into);

std::optional<SourceCoverage> read_coverage(const std::filesystem::path& folder);

}  // namespace arden::fuzz
