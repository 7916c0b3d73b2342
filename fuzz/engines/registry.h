#pragma once

#include <string_view>
#include <vector>

#include "arden/error.h"
#include "fuzz/engines/engine.h"

namespace arden::fuzz {

const std::vector<EngineEntry>& all_engines();

// An error if there is no such engine, or if it cannot run here.
Result<EngineEntry> find_engine(std::string_view name);

}  // namespace arden::fuzz
