// Finds inductive shapes by guessing and checking. Each starts as tight as the samples allow, and grows by every state
// that Z3 finds to escape from it. With one shape for each case of a split, the invariant is a disjunction.
#pragma once

#include <map>
#include <optional>

#include "optimized/hoare/inference/sampler.h"

namespace arden::optimized::hoare {

using Frames = std::map<PointId, Frame>;

// The result is inductive together with `known`, and empty if Z3 was unsure. No cases means that there is no split.
// Both functions may throw what the evaluator does.
Facts inductive_shapes(const Inquiry& inquiry, const Clues& clues, const Frames& frames, Sampler& sampler,
                       const Facts& known, const Expressions& cases, Shape::Congruences congruences);

// The equations of degree two that all the samples satisfy.
Expressions quadratic_equations(const Frame& frame, std::vector<Sample>& samples);

}  // namespace arden::optimized::hoare
