#pragma once

#include "fuzz/run/docket.h"

namespace arden::fuzz {

// Whether libFuzzer can see the candidate's coverage: it is one of our optimized engines or an instrumented library.
bool can_guide(const EngineEntry& candidate, const CertificationPlan& plan);

// Runs the fuzz targets on the candidate, under the sanitizers.
Result<void> fuzz_with_coverage(const EngineEntry& candidate, const CertificationPlan& plan, Docket& docket,
                                Deadline end);

}  // namespace arden::fuzz
