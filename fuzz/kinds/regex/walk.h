// Many inputs for one pattern, chosen to tell the most.
#pragma once

#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/model/feature.h"
#include "syntax/cases/case.h"

namespace arden::fuzz::patterns {

// For a match or a search in flavor re2. Each transition of the pattern's automaton, as far as `most` allows, is taken
// by a shortest word, which then goes on to acceptance if it can. With it comes the near miss that stops one short.
std::vector<syntax::Case> walk_transitions(const syntax::Case& question, std::size_t most, Features allowed,
                                           Random& random);

// For any kind that has an input: the inputs of a batch, each with a few small changes.
std::vector<syntax::Case> vary_inputs(const std::vector<syntax::Case>& batch, std::size_t count, Features allowed,
                                      Random& random);

}  // namespace arden::fuzz::patterns
