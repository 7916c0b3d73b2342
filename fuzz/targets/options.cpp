#include "fuzz/targets/options.h"

#include <fmt/core.h>

#include <cstdlib>
#include <sstream>

#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/engines/registry.h"

// Z3 and ICU never free their tables, so leaks are not looked for. The rest keeps workers light and fast.
extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:quarantine_size_mb=32:malloc_context_size=0:detect_stack_use_after_return=0:handle_abort=1:"
         "allocator_release_to_os_interval_ms=-1";
}

extern "C" const char* __ubsan_default_options() { return "print_stacktrace=1"; }

namespace arden::fuzz {

TargetOptions parse_target_options(std::span<char*> arguments) {
  TargetOptions options;
  for (const std::string_view argument : arguments) {
    const std::string_view name = argument.substr(0, argument.find('='));
    const std::string value(argument.substr(std::min(argument.size(), name.size() + 1)));
    if (name == "--engine") options.engine = value;
    if (name == "--lib") options.library = value;
    if (name == "--work") options.work = value;
    if (name == "--milliseconds") options.time = std::chrono::milliseconds(std::stoll(value));
    if (name == "--without" && feature_named(value)) options.without.add(*feature_named(value));
    options.serve |= name == "--serve";
    options.once |= name == "--once";
    options.coverage_only |= name == "--coverage-only";
    if (name == "--enumerate") {
      EnumerationCursor& cursor = options.enumerate.emplace();
      char comma = 0;
      std::istringstream(value) >> cursor.size >> comma >> cursor.done >> comma >> options.shard.index >> comma >>
          options.shard.count;
    }
  }
  return options;
}

std::vector<EngineEntry> engines_for(const TargetOptions& options, Kind kind) {
  if (options.engine.empty() && options.library.empty()) return optimized_engines(kind);
  const Result<EngineEntry> entry =
      options.library.empty() ? find_engine(options.engine) : in_process_library(options.library);
  if (entry) return {*entry};
  fmt::print(stderr, "arden: {}\n", entry.error().message);
  std::exit(2);
}

}  // namespace arden::fuzz
