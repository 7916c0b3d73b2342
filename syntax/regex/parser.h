// Reads RE2's syntax.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "arden/error.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

inline constexpr std::size_t max_pattern_bytes = std::size_t{1} << 20;
inline constexpr std::size_t max_pattern_nesting = 1000;
inline constexpr std::uint32_t max_repeat_count = 1000;
// The number of leaves once every counted repeat is written out.
inline constexpr std::size_t max_expanded_size = 1'000'000;

Result<Pattern> parse_pattern(std::string_view text);

}  // namespace arden::syntax
