// The shrinker's moves for cases about patterns.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::patterns {

// Passes on to `visit` only the cases that are smaller than this one.
CaseVisitor only_if_smaller(const Case& question, const CaseVisitor& visit);

void visit_smaller_cases(const Case& question, const CaseVisitor& visit);

}  // namespace arden::fuzz::patterns
