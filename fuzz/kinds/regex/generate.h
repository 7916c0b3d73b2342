// Whole cases: fresh batches, neighbours of a case, and instances of laws.
#pragma once

#include <vector>

#include "fuzz/model/domain.h"

namespace arden::fuzz::patterns {

std::vector<Case> generate_batch(Kind kind, Features allowed, Random& random);
Case mutate_case(const Case& question, Features allowed, Random& random);
LawInstance random_law_instance(Kind kind, Features allowed, Random& random);

}  // namespace arden::fuzz::patterns
