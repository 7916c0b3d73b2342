// Lets libFuzzer see the coverage of a library that runs in an adapter's process.
#pragma once

#include <filesystem>

namespace arden::fuzz {

// Before any adapter starts. The file is made here.
void share_counters(const std::filesystem::path& file, std::size_t count);

}  // namespace arden::fuzz
