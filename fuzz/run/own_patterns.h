// Certifies a rewriter on a user's own patterns, in place of generated ones.
#pragma once

#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/run/run.h"
#include "fuzz/run/worker.h"

namespace arden::fuzz {

struct OwnPatterns {
  std::string file;
  std::vector<std::string> lines;  // An empty one is no pattern.
};

// Refuses a file with no patterns, and kinds of which none is a rewriter's.
Result<OwnPatterns> read_own_patterns(const std::string& file, const std::vector<Kind>& kinds);

// A pattern whose rewrite is not decided keeps the run from passing. Returns "file:line: message" for each line that is
// no pattern of the flavor.
std::vector<std::string> check_own_patterns(const OwnPatterns& patterns, Kind kind, Run& run, Worker& worker,
                                            Deadline deadline);

}  // namespace arden::fuzz
