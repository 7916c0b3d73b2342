#pragma once

#include <cstddef>
#include <filesystem>
#include <vector>

#include "arden/error.h"

namespace arden::fuzz {

struct Promotion {
  std::size_t added = 0;
  std::size_t already_there = 0;
};

// Appends findings to a file of cases, each at most once. `from` is a findings.jsonl or a folder with one, and
// `numbers` counts its findings from 1; with none, all of them go.
Result<Promotion> promote(const std::filesystem::path& from, const std::vector<std::size_t>& numbers,
                          const std::filesystem::path& into);

}  // namespace arden::fuzz
