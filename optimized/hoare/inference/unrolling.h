// Asks Z3 for a run that breaks an obligation within a number of passages, and has the sampler make it.
#pragma once

#include <cstddef>
#include <vector>

#include "optimized/hoare/inference/sampler.h"

namespace arden::optimized::hoare {

void search_unrolled(const Inquiry& inquiry, const std::vector<Hazard>& hazards, std::size_t depth, Sampler& sampler);

}  // namespace arden::optimized::hoare
