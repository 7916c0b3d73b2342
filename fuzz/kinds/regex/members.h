// Words drawn from a pattern, by a random walk of its tree that passes every assertion.
#pragma once

#include <cstddef>
#include <string>

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

// At or beside an end of one of the class's ranges, or within it. It may be no character at all.
char32_t letter_around(const syntax::CharClass& set, Swarm& swarm);

// A member, unless an assertion fails, a class is empty or the word would be huge.
std::string random_member(const Pattern& pattern, Swarm& swarm);

// The same walk with one slip: a count just out of bounds, a letter just outside its class, a part left out, or a
// change of branch halfway.
std::string faulty_member(const Pattern& pattern, Swarm& swarm);

// A member of about this many bytes, if the walk meets a repeat that has no upper bound.
std::string pumped_member(const Pattern& pattern, Swarm& swarm, std::size_t bytes);

// Whether some walk of the tree meets no character and no assertion. A search for such a pattern always succeeds.
bool always_matches_empty(const Pattern& pattern);

}  // namespace arden::fuzz::patterns
