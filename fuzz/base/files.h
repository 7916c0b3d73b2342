// Writing files so that a crash or a full disk leaves either the old content or the new.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"

namespace arden::fuzz {

Result<void> write_atomically(const std::filesystem::path& file, std::string_view bytes);
Result<void> make_folder(const std::filesystem::path& folder);

// The files below a folder, in order of their names, or else the path itself.
std::vector<std::filesystem::path> files_below(const std::filesystem::path& path);

// As in 2026-01-31T23:59:59Z.
std::string utc_now();

}  // namespace arden::fuzz
