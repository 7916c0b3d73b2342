// Patterns such as people write to take a line apart: fields, with something between them. Fast paths are made for
// these.
#pragma once

#include "fuzz/kinds/matching/flavors.h"

namespace arden::fuzz::spans {

Pattern everyday_pattern(Swarm& swarm);
Pattern list_of_keywords(Swarm& swarm);
// As [a-z^] or [-0-9].
Pattern letters_and_a_sign(Swarm& swarm);

}  // namespace arden::fuzz::spans
