// The reference as the judge of cases about patterns, and of the evidence in an engine's answer.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::patterns {

Ruling reference_answer(const Case& question, reference::Steps steps);
reference::Check examine_evidence(const Case& question, const Answer& answer, reference::Steps steps);
reference::Check prove_table(Case& question, const syntax::ByteTable& table);

}  // namespace arden::fuzz::patterns
