// Atoms: truth assignments to the tests.
#pragma once

#include <cstddef>
#include <vector>

#include "reference/kat/term.h"

namespace arden::reference::kat {

// Indexed by TestId. One atom may have any number of tests; only listing them all is limited.
using Atom = std::vector<bool>;
using Atoms = std::vector<Atom>;

inline constexpr std::size_t max_listed_tests = 20;

// At: all 2^tests atoms.
Atoms all_atoms(std::size_t tests);

// α ≤ b
bool holds(const Condition& condition, const Atom& atom);

}  // namespace arden::reference::kat
