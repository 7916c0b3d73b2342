// The reference's answers to find and set, and to match and search in flavors other than re2.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::spans {

Ruling reference_answer(const Case& question, reference::Steps steps);

// What an outside engine is held to, by the rules of reference/matching/owed.h.
Owed owed_by_outsider(const Case& question, bool gives_groups);

// Whether an engine of the case's flavor can be expected to answer in good time. Most flavors are defined by
// backtracking, and an engine that takes exponential time where the definition does has no fault.
bool is_fair(const Case& question);
// Whether running out of time is no proof of a hang. The case must be valid.
bool may_take_long(const Case& question);

}  // namespace arden::fuzz::spans
