// Cases of equiv that ask for more than the languages of two re2 patterns: how they are made, and who is right.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::rewriting {

std::vector<Case> generate_pairs(const Allowed& allowed, Random& random);
Case mutate_pair(const Case& question, const Allowed& allowed, Random& random);

// By the plain procedure and by all short inputs. Where the first does not apply, only a no can be given.
Ruling rule_on_pair(const Case& question, reference::Steps budget);
reference::Check examine_witness(const Case& question, const Answer& answer, reference::Steps budget);

}  // namespace arden::fuzz::rewriting
