// Enters judgements in a tally.
#pragma once

#include "fuzz/judge/trial.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

void count(Counts& counts, const Judgement& judgement, const std::optional<Value>& truth);

// Of all its texts but the input, or of the input if it has no other.
std::uint64_t hash_of_subject(const Case& question);

// Under its kind, with who judged it or why it was skipped.
void count_case(Tally& tally, const Case& question, const Judgement& judgement, const std::optional<Value>& truth,
                Basis basis);
// These two take a parse.
void count_features(Tally& tally, const Judgement& judgement, Trial& trial);
void count_reach(Tally& tally, const Case& question, const Judgement& judgement, Trial& trial);

}  // namespace arden::fuzz
