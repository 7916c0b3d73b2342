// The three ways to name an engine, and how each is run apart from the harness.
#pragma once

#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

struct EngineChoice {
  enum class Source { registry, command, library };

  Source source = Source::registry;
  std::string text = "optimized";  // a name, a shell command or a path
  std::optional<std::uint64_t> memory_mib;
};

Result<EngineEntry> resolve(const EngineChoice& choice);

// The options of `arden replay` that make this choice, quoted for a shell.
std::string as_options(const EngineChoice& choice);

// The same engine in a process of its own, where a crash or a hang is only a finding.
EngineEntry isolated(EngineEntry entry);
// The same, built with ASan and UBSan. The choice is from the registry or is a library.
EngineEntry sanitized(EngineEntry entry, const EngineChoice& choice);

// Whether libFuzzer can see the engine's coverage: it is linked into the fuzz targets, or is an instrumented library.
bool can_guide(const EngineEntry& entry, const EngineChoice& choice);
// How many edges the library behind an arden-engine-NAME counts. None, unless it was built instrumented.
std::size_t counters_in_adapter(const EngineEntry& entry);

// The options that tell a fuzz target which engine to run.
std::string as_target_option(const EngineChoice& choice);

}  // namespace arden::fuzz
