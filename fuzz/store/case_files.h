// Reads every kind of file that holds cases.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "fuzz/model/case_sink.h"

namespace arden::fuzz {

// Tells the format from the file's name and text, and unpacks gzip. Gives false for a file in no known format.
Result<bool> read_cases(const std::filesystem::path& file, CaseSink& sink);

// Their titles, separated by commas.
std::string known_formats();

// The cases in Arden's own formats below a path. Whatever cannot be read is passed over: replay reports it.
std::vector<Case> own_cases_below(const std::filesystem::path& path);

}  // namespace arden::fuzz
