// Gives the program to Spacer, Z3's solver for Horn clauses, with an unknown predicate for each open point.
#pragma once

#include <string_view>
#include <vector>

#include "optimized/hoare/inference/sampler.h"

namespace arden::optimized::hoare {

// Conjectures that, with `known`, exclude the hazards. If Spacer derives a hazard instead, the sampler gets the state
// that its derivation starts from. `known` strengthens the clauses, and `settings` are commands for Z3.
Facts solve_horn_clauses(const Inquiry& inquiry, const Clues& clues, const Facts& known,
                         const std::vector<Hazard>& hazards, std::string_view settings, Sampler& sampler);

}  // namespace arden::optimized::hoare
