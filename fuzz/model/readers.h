// The fuzz targets. Each is the program arden-fuzz-NAME, and there is one for each kind of case besides these.
#pragma once

#include <array>
#include <string_view>

namespace arden::fuzz {

// They take any bytes, and check that a reader either refuses them properly or reads what its printer writes back.
inline constexpr auto raw_targets =
    std::to_array<std::string_view>({"pattern-parser", "kat-parser", "program-parser", "certificate-reader"});

// What such a target prints before it aborts.
inline constexpr std::string_view broken_promise_mark = "arden: broken promise: ";

}  // namespace arden::fuzz
