// Checks that two flow graphs differ, by running both.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reference/flow/run.h"

namespace arden::reference::flow {

// The legs of both graphs, one for each atom, up to the first that do not halt alike. Nothing if there are none, or
// if a flag without a value is checked on the way. May throw OutOfBudget.
std::optional<std::vector<Both<Leg>>> parting_path(const Both<Graph>& graphs,
                                                   std::span<const syntax::flow::Atom> witness);

}  // namespace arden::reference::flow
