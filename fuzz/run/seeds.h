// Starting inputs for the fuzz targets, made from the project's corpus.
#pragma once

#include <filesystem>

#include "arden/error.h"

namespace arden::fuzz {

// Writes FOLDER/TARGET/N for every target.
Result<void> write_seeds(const std::filesystem::path& folder);

}  // namespace arden::fuzz
