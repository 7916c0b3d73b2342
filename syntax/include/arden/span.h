// Where a pattern matched.
#pragma once

#include <compare>
#include <cstddef>
#include <optional>
#include <vector>

namespace arden {

// The bytes from `start` up to, and without, `end`.
struct Span {
  std::size_t start = 0;
  std::size_t end = 0;

  auto operator<=>(const Span&) const = default;
};

// The span of the whole match and then of each group. A group that took no part has none.
using Match = std::vector<std::optional<Span>>;

}  // namespace arden
