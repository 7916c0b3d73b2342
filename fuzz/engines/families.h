// The parts of the registry.
#pragma once

#include <vector>

#include "arden/error.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

// Each of these lists starts with the automatic choice, which `optimized` uses for those kinds. The rest force one
// kernel or strategy each.
std::vector<EngineEntry> regex_engines();
std::vector<EngineEntry> find_engines();
std::vector<EngineEntry> rewrite_engines();
std::vector<EngineEntry> kat_engines();
std::vector<EngineEntry> hoare_engines();
std::vector<EngineEntry> sentence_engines();

std::vector<EngineEntry> draft_engines();
std::vector<EngineEntry> outside_engines();
std::vector<EngineEntry> ready_adapters();
std::vector<EngineEntry> proved_engines();

// A ready adapter is listed without being run. This compiles it if need be and runs it, for its declaration. Any
// other entry comes back as it is.
Result<EngineEntry> introduced(const EngineEntry& entry);
// Whether it is a ready adapter that is compiled on first use, and whether that has been done.
bool needs_compiling(const EngineEntry& entry);
bool is_compiled(const EngineEntry& entry);

}  // namespace arden::fuzz
