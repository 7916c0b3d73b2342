#pragma once

#include <string_view>
#include <vector>

#include "arden/error.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

const std::vector<EngineEntry>& all_engines();

// Every kernel and strategy of our own that can run here, with the automatic choice for a kind before the others.
std::vector<EngineEntry> optimized_engines(std::optional<syntax::Kind> kind = std::nullopt);

// An error if there is no such engine, or if it cannot run here.
Result<EngineEntry> find_engine(std::string_view name);

}  // namespace arden::fuzz
