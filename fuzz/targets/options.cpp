#include "fuzz/targets/options.h"

#include <fmt/core.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "fuzz/engines/protocol/candidates.h"
#include "fuzz/engines/registry.h"
#include "fuzz/kinds/table.h"

// Z3 and ICU never free their tables, so leaks are not looked for. The rest keeps workers light and fast.
extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:quarantine_size_mb=32:malloc_context_size=0:detect_stack_use_after_return=0:handle_abort=1:"
         "allocator_release_to_os_interval_ms=-1";
}

extern "C" const char* __ubsan_default_options() { return "print_stacktrace=1"; }

namespace arden::fuzz {

TargetOptions parse_target_options(std::span<char*> arguments) {
  TargetOptions options;
  constexpr std::string_view prefix = "arden-fuzz-";
  const std::string program = std::filesystem::path(arguments.front()).filename();
  if (program.starts_with(prefix)) options.target = program.substr(prefix.size());
  for (const std::string_view argument : arguments) {
    const std::string_view name = argument.substr(0, argument.find('='));
    const std::string value(argument.substr(std::min(argument.size(), name.size() + 1)));
    if (name == "--target") options.target = value;
    if (name == "--corpus") options.corpus = value;
    if (name == "--seed") options.seed = Seed{std::stoull(value)};
    if (name == "--engine") options.engine = value;
    if (name == "--lib") options.library = value;
    if (name == "--work") options.work = value;
    if (name == "--milliseconds") options.time = std::chrono::milliseconds(std::stoll(value));
    if (name == "--without" && feature_named(value)) options.without.add(*feature_named(value));
    options.serve |= name == "--serve";
    options.once |= name == "--once";
    if (name == "--enumerate") {
      EnumerationCursor& cursor = options.enumerate.emplace();
      char comma = 0;
      std::istringstream(value) >> cursor.size >> comma >> cursor.done >> comma >> options.shard.index >> comma >>
          options.shard.count;
    }
  }
  return options;
}

void refuse_target(std::string_view why) {
  fmt::print(stderr, "arden: {}\n", why);
  std::exit(2);
}

Kind kind_for(const TargetOptions& options) {
  if (!kind_named(options.target)) refuse_target("name a kind of case with --target=KIND");
  return *kind_named(options.target);
}

Lineup lineup_for(const TargetOptions& options) {
  constexpr std::size_t other_engines_for_a_case = 3;
  const bool takes_all = options.engine.empty() && options.library.empty();
  Result<EngineEntry> entry = options.library.empty() ? find_engine(takes_all ? "optimized" : options.engine)
                                                      : in_process_library(options.library);
  if (!entry) refuse_target(entry.error().message);
  const std::vector<EngineEntry> engines = takes_all ? optimized_engines() : std::vector{*entry};
  entry->features = entry->features.without(options.without);
  return {*entry, engines, other_engines_for_a_case};
}

}  // namespace arden::fuzz
