// Aims a run at a state that the known facts allow and that breaks an obligation.
//
// The equations that have held between the starts of the sampled runs and their later states are taken on trust, and
// Z3 solves them for a start. So a fault that takes a thousand turns costs one query.
#pragma once

#include "optimized/hoare/inference/sampler.h"

namespace arden::optimized::hoare {

// `frame` is that of the loop where the hazard starts.
void aim_at(const Hazard& hazard, const Frame& frame, const Inquiry& inquiry, const Facts& known, Sampler& sampler);

}  // namespace arden::optimized::hoare
