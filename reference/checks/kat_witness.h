// Checks a witness against a KAT claim by membership, so with any number of tests.
#pragma once

#include <optional>

#include "arden/witness.h"
#include "reference/checks/check.h"
#include "reference/kat/problem.h"

namespace arden::reference {

// Valid if no assumption rules out any part of the string and exactly one side accepts it: `accepted_by` if that is
// given, and the left side of a claim with ≤. The string is read in the normal form of the problem, and actions that
// are assumed equal may go by any of their names. Throws OutOfBudget.
Check check_kat_witness(const kat::Problem& problem, const GuardedString& witness, std::optional<Side> accepted_by);

}  // namespace arden::reference
