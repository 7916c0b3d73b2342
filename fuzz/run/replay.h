// Puts stored cases to engines.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/engines/choice.h"
#include "fuzz/kinds/table.h"
#include "fuzz/model/complaints.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

struct ReplayPlan {
  std::vector<std::filesystem::path> paths;  // none for the project's corpus
  // Without one: all our engines for the project's corpus, and otherwise `optimized`, except that a finding against
  // one of our kernels goes to that kernel.
  std::optional<EngineChoice> engine;
  std::set<Kind> kinds = {all_kinds().begin(), all_kinds().end()};
};

struct ReplayResult {
  struct Disagreement {
    Finding finding;
    std::string place;  // file:line
  };

  Tally tally;
  std::vector<Disagreement> disagreements;  // the first thousand
  Complaints bad_input;                     // file:line: message
  Complaints warnings;
};

// An error only if the engine cannot be had. A bad file or line is noted, and the rest still runs.
Result<ReplayResult> replay(const ReplayPlan& plan);

std::string to_text(const ReplayResult& result);
std::string to_json(const ReplayResult& result);

}  // namespace arden::fuzz
