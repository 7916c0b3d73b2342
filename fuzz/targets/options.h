// A target's own options. They start with two dashes, so libFuzzer passes over them.
#pragma once

#include <chrono>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "fuzz/run/worker.h"

namespace arden::fuzz {

struct TargetOptions {
  std::string target;   // --target=NAME, or else what follows arden-fuzz- in the program's name
  std::string engine;   // --engine=NAME, in place of all our engines
  std::string library;  // --lib=FILE, likewise
  Features without;     // --without=FEATURE, any number of times
  std::string work;     // --work=FOLDER: report to arden, and go on after a finding
  std::optional<std::chrono::milliseconds> time;  // --milliseconds=N
  bool serve = false;                             // --serve: speak the engine protocol, under the sanitizers
  bool once = false;                              // --once: run standard input, less its final newline
  // For the bulk lane.
  Seed seed{};                                 // --seed=N
  std::string corpus;                          // --corpus=FOLDER
  std::optional<EnumerationCursor> enumerate;  // --enumerate=SIZE,DONE,SHARD,SHARDS
  Shard shard;
};

TargetOptions parse_target_options(std::span<char*> arguments);

// These end the process if what was chosen cannot be had.
[[noreturn]] void refuse_target(std::string_view why);
Kind kind_for(const TargetOptions& options);
Lineup lineup_for(const TargetOptions& options);

}  // namespace arden::fuzz
