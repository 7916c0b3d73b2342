#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::spans {

void visit_smaller_cases(const Case& question, const CaseVisitor& visit);

}  // namespace arden::fuzz::spans
