// Starting inputs for the fuzz targets, made from the project's corpus.
#pragma once

#include <filesystem>
#include <vector>

#include "arden/error.h"
#include "fuzz/model/ruling.h"

namespace arden::fuzz {

// Writes FOLDER/TARGET/N for these kinds and their readers.
Result<void> write_seeds(const std::filesystem::path& folder, const std::vector<Kind>& kinds);

}  // namespace arden::fuzz
