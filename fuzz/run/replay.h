// Puts stored cases to engines.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "arden/error.h"
#include "fuzz/engines/choice.h"
#include "fuzz/model/run_result.h"

namespace arden::fuzz {

struct ReplayPlan {
  std::vector<std::filesystem::path> paths;  // none for the project's corpus
  // Without one: all our engines for the project's corpus, and otherwise `optimized`, except that a finding against
  // one of our kernels goes to that kernel.
  std::optional<EngineChoice> engine;
};

// An error only if the engine cannot be had. A bad file or line is noted, and the rest still runs. The result has the
// first thousand findings.
Result<RunResult> replay(const ReplayPlan& plan);

}  // namespace arden::fuzz
