// The definition of matching. From a state, which is a position and the groups, a term gives a list of states in
// order of preference: its results. It is exponential, and recurses as deep as a match is long.
#pragma once

#include <optional>

#include "reference/matching/state.h"

namespace arden::reference::matching {

// Under Order::choices the term must have been written out.
std::optional<Groups> search_by_definition(const Problem& problem, const Goal& goal);

}  // namespace arden::reference::matching
