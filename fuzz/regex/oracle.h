// The reference as the judge of cases about patterns, and of the evidence in an engine's answer.
#pragma once

#include "fuzz/domain.h"

namespace arden::fuzz::patterns {

Answer reference_answer(const Case& question, reference::Steps steps);
reference::Check examine_evidence(const Case& question, const Answer& answer, reference::Steps steps);

}  // namespace arden::fuzz::patterns
