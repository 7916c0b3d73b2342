// Right programs of any length, for tests and benchmarks.
#pragma once

#include <cstddef>
#include <string>

namespace arden::fuzz::hoare {

// Each stage has 10 statements, among them a branch and a loop, and 4 assertions that occur nowhere else.
std::string staged_program(std::size_t stages);

// `step` with each @ as 0, 1, ..., between the two assertions.
std::string repeated_program(const std::string& pre, const std::string& step, std::size_t times,
                             const std::string& post);

}  // namespace arden::fuzz::hoare
