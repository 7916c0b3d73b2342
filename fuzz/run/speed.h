#pragma once

#include <optional>

#include "fuzz/base/deadline.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

// The candidate's time over that of `optimized`, on generated cases that both decide. Both run in processes of their
// own, so the times include the protocol: this is a rough guide, and no benchmark.
std::optional<double> time_ratio(const EngineEntry& candidate, Kind kind, Seed seed, Deadline deadline);

}  // namespace arden::fuzz
