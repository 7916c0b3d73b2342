// The shrinker's moves for cases about patterns.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::patterns {

void visit_smaller_cases(const Case& question, const CaseVisitor& visit);

}  // namespace arden::fuzz::patterns
