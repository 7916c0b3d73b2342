// The groups of the match that POSIX prefers, as instructions.
//
// No order of forks gives that match. But which of two paths would win, should they end together, can be told from
// the text read so far, as Sulzmann and Lu's derivatives do. So a state here is all the live paths in that order, and
// one of them singled out. Only the path that goes on to win succeeds.
#pragma once

#include "optimized/rewrites/program.h"

namespace arden::rewrites {

Address compile_longest(TermId root, Terms& terms, Program& program, Work& work);

}  // namespace arden::rewrites
