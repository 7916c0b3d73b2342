// The shrinker's moves on KAT cases.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::kat {

// Boldest first. A case that parses gives only cases that parse, and one whose assumptions can all be used gives
// only such cases.
void visit_smaller(const Case& question, const CaseVisitor& visit);

}  // namespace arden::fuzz::kat
