// What can take the place of a node, the nearest in meaning first.
#pragma once

#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::traits {

// `letter` is one that the input has.
patterns::Patterns stand_ins_for(const patterns::Pattern& node, char32_t letter);

}  // namespace arden::fuzz::traits
