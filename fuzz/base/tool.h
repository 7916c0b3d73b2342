#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace arden::fuzz {

// What a tool such as dot or llvm-cov prints for an input. Nothing if it is missing, fails or takes over a minute:
// a report then goes without that part.
std::optional<std::string> output_of_tool(const std::vector<std::string>& command, std::string_view input = "");

}  // namespace arden::fuzz
