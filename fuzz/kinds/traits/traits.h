// The traits of cases about patterns, and the ways to take one out of a case.
#pragma once

#include <vector>

#include "fuzz/model/domain.h"

namespace arden::fuzz::traits {

// These are as in Domain.
Traits traits_of_case(const Case& question);
void visit_cases_without(const Case& question, const Trait& trait, const CaseVisitor& visit);
std::vector<Case> fuller_views_of(const Case& question);

}  // namespace arden::fuzz::traits
