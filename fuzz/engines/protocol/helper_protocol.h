// What Arden and the programs that it ships agree on, beyond the engine protocol.
#pragma once

#include <string_view>

namespace arden::fuzz {

// Comes last in the line of a case, before the closing brace.
inline constexpr std::string_view quick_field = R"(,"quick":true)";

// With this option, a library's program prints how many edge counters the library has.
inline constexpr std::string_view counters_option = "--counters";
// Names a file of that many bytes, into which it then writes them before each answer.
inline constexpr const char* counters_variable = "ARDEN_COUNTERS";

// A library cannot be interrupted and used again, so its program gives up on a case by exiting with one of these.
enum class GaveUp { out_of_time = 101, out_of_stack = 102, out_of_memory = 103 };

}  // namespace arden::fuzz
