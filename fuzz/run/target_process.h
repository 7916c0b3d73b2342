// One turn of a target, as a child process with a scratch folder of its own.
//
// The folder holds `target`, its name; `log`; `new/`, the inputs that reached new code; and the suspects: the case
// last shrunk, and any input on which the target died. All of it can be picked up after arden itself was killed.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "fuzz/kinds/enumeration.h"
#include "fuzz/run/run.h"
#include "fuzz/run/schedule.h"

namespace arden::fuzz {

struct Assignment {
  Turn turn;
  std::filesystem::path scratch;
  std::vector<std::filesystem::path> corpora;     // read only
  std::optional<std::filesystem::path> profiles;  // a folder for the counts of lines run
  std::uint64_t seed = 1;
  std::optional<EngineChoice> engine;  // all of ours, if none
  Features without;
  // In the bulk lane: where to go on. The turn moves it.
  std::optional<EnumerationCursor> enumerate;
  Shard shard;
  // No fuzzing: libFuzzer runs the inputs that this file lists, and adds to it what each one covers.
  std::optional<std::filesystem::path> listing;
};

// An error if the programs of this lane were not built.
Result<void> check_lane(Lane lane);

// Passes on what the target reports, until it ends or the run stops.
TurnOutcome run_target(Assignment& job, Run& run);

}  // namespace arden::fuzz
