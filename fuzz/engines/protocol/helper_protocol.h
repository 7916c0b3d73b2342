// What Arden and the programs that it ships agree on, beyond the engine protocol.
#pragma once

#include <string_view>

namespace arden::fuzz {

// Comes last in the line of a case, before the closing brace.
inline constexpr std::string_view quick_field = R"(,"quick":true)";

// A library cannot be interrupted and used again, so its program gives up on a case by exiting with one of these.
enum class GaveUp { out_of_time = 101, out_of_stack = 102, out_of_memory = 103 };

}  // namespace arden::fuzz
