// Reads a file or a pipe of any size in bounded memory.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "arden/error.h"

namespace arden::cli {

// Calls `take` with each piece in turn, until the end or until it returns false. The path "-" is standard input.
Result<void> read_pieces(const std::string& path, const std::function<bool(std::string_view)>& take);

// The same, but each piece is whole lines. Memory grows with the longest line.
Result<void> read_whole_lines(const std::string& path, const std::function<void(std::string_view)>& take);

}  // namespace arden::cli
