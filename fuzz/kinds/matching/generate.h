// Whole cases: fresh batches, and neighbours of a case.
#pragma once

#include <vector>

#include "fuzz/model/domain.h"

namespace arden::fuzz::spans {

std::vector<Case> generate_batch(Kind kind, Allowed allowed, Random& random);
Case mutate_case(const Case& question, Allowed allowed, Random& random);

}  // namespace arden::fuzz::spans
