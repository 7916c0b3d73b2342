// What other people's engines say to a finding's case.
#pragma once

#include <span>

#include "fuzz/model/engine.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

// Asks each of `others` that takes the case in some flavor in which it has the same true answer.
void gather_opinions(std::span<Finding> findings, const std::vector<EngineEntry>& others);

}  // namespace arden::fuzz
