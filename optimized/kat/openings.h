// The statement that opens a run of statements which may each do nothing, such as `if` without `else`.
//
// A term of n such statements has transitions into all of them, and so the run has n^2. But in each atom the first
// statement either acts or is passed over. Where it acts, only its own transitions count. Where it is passed over, the
// term does just what its rest does, so the pair of the rests can stand in, and mostly that pair is met anyway.
#pragma once

#include <span>
#include <vector>

#include "optimized/kat/relation.h"

namespace arden::optimized::kat {

struct Opening {
  TermId term{};
  TermId rest{};
  Guard passes = Guard::always;
  Guard acts = Guard::never;  // It excludes `passes`.
};

// Of the terms of the pair that have one, or none if there are many.
std::vector<Opening> openings_of(Workspace& space, const Relation& relation, const Pair& pair);
const Opening* opening_of(std::span<const Opening> openings, TermId term);

// Pairs that between them say what `pair` does in the atoms of its context where some opening is passed over.
std::vector<Pair> pairs_past(Workspace& space, Relation& relation, PairId id, std::span<const Opening> openings);

}  // namespace arden::optimized::kat
