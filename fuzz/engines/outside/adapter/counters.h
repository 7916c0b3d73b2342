// The edge counters of a library that was built with -fsanitize=fuzzer-no-link.
#pragma once

#include <cstdint>
#include <span>

namespace arden::fuzz::outside {

// Called while the library is loaded, before main.
void add_counters(std::span<std::uint8_t> counters);
std::size_t counter_count();

// Moves the counts into the file that the fuzz target shares, if there is one.
void publish_counters();

}  // namespace arden::fuzz::outside
