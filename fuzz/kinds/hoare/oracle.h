// The trusted base's word on a program, and on an engine's answer about it.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::hoare {

// By weakest preconditions and Z3. The answer is `broken` if a run contradicts it, or if the claim does not follow
// from Gen by equivA and by the reduction alike.
Answer reference_answer(const Case& question, reference::Steps budget);

// No run may break an obligation that the answer does not list, each failure must happen from its values, and the
// claim, Γ and the atoms must be the reference's. Only "failed" can be proved this way.
reference::Check examine_answer(const Case& question, const Answer& answer, reference::Steps budget);

}  // namespace arden::fuzz::hoare
