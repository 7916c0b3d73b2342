// A fuzz target's own options. They start with two dashes, so libFuzzer passes over them.
#pragma once

#include <chrono>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "fuzz/kinds/enumeration.h"
#include "fuzz/model/engine.h"

// Defined by the build, for each program.
extern "C" const char arden_target_name[];

namespace arden::fuzz {

struct TargetOptions {
  std::string engine;                             // --engine=NAME, in place of all our engines
  std::string library;                            // --lib=FILE, likewise
  Features without;                               // --without=FEATURE, any number of times
  std::string work;                               // --work=FOLDER: report to arden, and go on after a finding
  std::optional<std::chrono::milliseconds> time;  // --milliseconds=N
  std::optional<EnumerationCursor> enumerate;     // --enumerate=SIZE,DONE,SHARD,SHARDS
  Shard shard;
  bool serve = false;          // --serve: speak the engine protocol, under the sanitizers
  bool once = false;           // --once: run standard input, less its final newline
  bool coverage_only = false;  // --coverage-only: ask the engines, and judge nothing
};

TargetOptions parse_target_options(std::span<char*> arguments);

// Ends the process if the chosen engine cannot be had.
std::vector<EngineEntry> engines_for(const TargetOptions& options, Kind kind);

}  // namespace arden::fuzz
