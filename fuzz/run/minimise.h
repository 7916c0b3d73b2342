#pragma once

#include "fuzz/run/target_process.h"
#include "fuzz/store/guided_corpus.h"

namespace arden::fuzz {

// Runs the corpus through its target, smallest first, and removes each input that was judged and covered nothing new.
// The target may run out of time or die on the way: that input and all after it stay.
TurnOutcome minimise(const GuidedCorpus& corpus, Assignment job, Run& run);

}  // namespace arden::fuzz
