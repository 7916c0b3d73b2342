// Looks for whole runs that break the obligations that failed. Such a run shows that the program or the assertion is
// wrong. Without one, an assertion before it may only be too weak.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arden/hoare.h"
#include "syntax/hoare/program.h"

namespace arden::diagnosis {

struct RunStep {
  TextRange range;
  std::string outcome;  // as in "y = 2" or "the invariant does not hold"
};

struct RealRun {
  std::vector<Binding> start;  // It satisfies the precondition. All that is not listed is 0.
  std::vector<RunStep> steps;  // The last one breaks the obligation.
};

// One entry for each failure. `options` bounds the search that uses Z3; every run is made by the reference.
std::vector<std::optional<RealRun>> find_real_runs(const syntax::Program& program,
                                                   const std::vector<FailedObligation>& failures,
                                                   const HoareOptions& options);

}  // namespace arden::diagnosis
