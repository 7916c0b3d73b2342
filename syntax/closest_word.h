// Guesses what a mistyped word was meant to be.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace arden::syntax {

// The number of slips between two words, or nothing if they are too unlike for one to be a mistyping of the other. A
// slip adds, drops or changes a letter, or swaps two. Case does not count, and nor does most of an ending: "fail" is
// near "failed".
std::optional<std::size_t> slips_between(std::string_view typed, std::string_view meant);

// The first of the nearest candidates, if any is near. `candidates` is any range of strings.
template <class Words = std::initializer_list<std::string_view>>
std::optional<std::string> closest_word(std::string_view word, const Words& candidates) {
  std::optional<std::string> closest;
  std::size_t fewest = 0;
  for (const auto& candidate : candidates) {
    const std::optional<std::size_t> slips = slips_between(word, candidate);
    if (!slips || (closest && *slips >= fewest)) continue;
    closest = std::string(candidate);
    fewest = *slips;
  }
  return closest;
}

// "; did you mean certify?" to end a message with, or nothing.
template <class Words = std::initializer_list<std::string_view>>
std::string did_you_mean(std::string_view word, const Words& candidates) {
  const std::optional<std::string> closest = closest_word(word, candidates);
  return closest ? "; did you mean " + *closest + "?" : "";
}

}  // namespace arden::syntax
