// The steps that certify and campaign both take, before and after they fuzz.
#pragma once

#include "fuzz/run/run.h"
#include "fuzz/run/worker.h"

namespace arden::fuzz {

// A few trivial cases for the candidate, which the judge must also reject when their answers are turned round.
void self_test(Run& run, Worker& worker, const std::vector<Kind>& kinds, Deadline deadline);

// Asks a stored finding of the candidate again, in the way that showed it, and counts the case.
Judgement ask_stored(Run& run, const Finding& stored, const EngineEntry& entry, const EngineChoice& choice);

// The cases of these kinds in the project's corpus. Those that fail are shrunk like any other.
void replay_corpus(Run& run, Worker& worker, const std::vector<Kind>& kinds, Deadline deadline);

// Seeks out cases for each declared kind and feature that has had too few to tell, so that a short run or an unlucky
// skip does not decide the verdict. It may overrun the run's time by a few seconds.
void reach_rare_features(Run& run, Worker& worker, const std::vector<Kind>& kinds);

// Puts the findings against an outside engine to the other outside engines that are installed.
void ask_other_engines(Run& run, FindingStore& store, const EngineEntry& candidate);

// Z3 takes and frees megabytes for each program. Handed back to the system, they cost more than the proof.
void keep_freed_memory();

}  // namespace arden::fuzz
