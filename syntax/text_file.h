// Reads text files as people save them, and writes files.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"

namespace arden::syntax {

inline constexpr std::size_t max_file_bytes = std::size_t{1} << 30;

tl::unexpected<Error> unreadable(const std::filesystem::path& path, std::string_view why);

// A file's bytes. The error's message names the file.
Result<std::string> read_bytes(const std::filesystem::path& path);
// Writes in place, so the path may be a device or a pipe.
Result<void> write_bytes(const std::filesystem::path& path, std::string_view bytes);

// Drops a byte-order mark, turns UTF-16 and UTF-32 into UTF-8, and turns CRLF and CR into LF. Bytes that are not
// UTF-8 stay, so that a parser can pass over them in a comment and point at them elsewhere.
Result<std::string> decode_text(std::string bytes);

Result<std::string> read_text(const std::filesystem::path& path);

// The length of the blank that `text` starts with, or 0. No-break and zero-width spaces count as blanks.
std::size_t blank_length(std::string_view text);
std::string_view trim_blanks(std::string_view text);

// Views into `text`, without their newlines. A final newline starts no further line.
std::vector<std::string_view> split_lines(std::string_view text);

}  // namespace arden::syntax
