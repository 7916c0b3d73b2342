// The fuzz targets for raw bytes. Besides these there is one for each kind of case.
#pragma once

#include <array>
#include <string_view>

namespace arden::fuzz {

// They take any bytes, and check that a reader either refuses them properly or reads what its printer writes back.
inline constexpr std::string_view certificate_reader = "certificate-reader";
inline constexpr auto raw_targets =
    std::to_array<std::string_view>({"pattern-parser", "kat-parser", "program-parser", certificate_reader});

// What such a target prints before it aborts.
inline constexpr std::string_view broken_promise_mark = "arden: broken promise: ";

}  // namespace arden::fuzz
