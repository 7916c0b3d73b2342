// Puts one implementation through every check, in the time given.
#pragma once

#include "arden/error.h"
#include "fuzz/engines/choice.h"
#include "fuzz/model/run_result.h"
#include "fuzz/run/fuzzing_plan.h"

namespace arden::fuzz {

struct CertifyPlan : FuzzingPlan {
  EngineChoice candidate;
  bool use_corpus = true;
  bool stop_at_first = false;
  std::optional<std::string> patterns;  // a file of them, for a rewriter
};

// Shows its progress on standard error, and writes the findings and the reports into the plan's folder.
Result<RunResult> certify(const CertifyPlan& plan);

}  // namespace arden::fuzz
