#pragma once

#include <filesystem>
#include <vector>

#include "arden/error.h"
#include "fuzz/model/run_result.h"

namespace arden::fuzz {

// Joins the corpora, the findings and the latest runs of some campaign folders, with the same result in any order
// and however often it is done. What `into` holds from earlier nights stays, and makes its findings known.
Result<RunResult> merge_campaigns(const std::vector<std::filesystem::path>& folders, const std::filesystem::path& into);

}  // namespace arden::fuzz
