// Inputs that are hard for a pattern: members, near misses, and either of them buried in other text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

inline constexpr std::size_t max_generated_input = 140'000;

// About as long as the pattern's own words.
std::string random_input(const Pattern& pattern, syntax::Scope scope, Swarm& swarm);

// A few characters of the kinds that assertions tell apart.
std::string turns_of_neighbours(Swarm& swarm);

// About this many bytes, of which one place decides the answer: the start, the end, a seam or any other.
std::string stretched_input(const Pattern& pattern, syntax::Scope scope, Swarm& swarm, std::size_t bytes);

// One letter changed, added or removed, or one part cut, doubled or swapped.
std::string edited_input(std::string input, Swarm& swarm);

// Cuts the input to the allowed length, and drops stray bytes if they are not allowed.
std::string fitted_input(std::string input, Features allowed);

// The nearest offset at or before this one that is not inside a character.
std::size_t character_start(std::string_view text, std::size_t offset);

}  // namespace arden::fuzz::patterns
