// Numbers and times, as they are typed on the command line.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string_view>

namespace arden::cli {

std::optional<std::uint64_t> parse_number(std::string_view text);
// As in 500ms, 90s, 1.5m or 1h30m. A bare number counts seconds. The time must be positive and under a year.
std::optional<std::chrono::milliseconds> parse_duration(std::string_view text);

}  // namespace arden::cli
