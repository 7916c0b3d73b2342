// What two patterns must have in common for one to stand in for the other. Cases and commands call it `as`.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace arden::syntax {

enum class Sameness {
  language,  // They match the same whole inputs.
  search,    // A search gives the same yes or no on every input.
  spans,     // A search finds the same first match on every input, from every start.
  groups,    // That match also has the same groups.
};

inline constexpr std::array all_samenesses = {Sameness::language, Sameness::search, Sameness::spans, Sameness::groups};

constexpr std::string_view name_of(Sameness sameness) {
  constexpr std::array<std::string_view, all_samenesses.size()> names = {"language", "search", "spans", "groups"};
  return names[static_cast<std::size_t>(sameness)];
}

constexpr std::optional<Sameness> sameness_named(std::string_view name) {
  for (const Sameness sameness : all_samenesses) {
    if (name_of(sameness) == name) return sameness;
  }
  return std::nullopt;
}

}  // namespace arden::syntax
