// From one search to the next.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "reference/matching/state.h"

namespace arden::reference::matching {

using SearchFunction = std::function<std::optional<Groups>(const Goal&)>;

// The match for the first goal, if there is one, and with `all` those that follow it.
std::vector<Groups> matches_from(const Problem& problem, Goal goal, bool all, const SearchFunction& search);

}  // namespace arden::reference::matching
