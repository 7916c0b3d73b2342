// A claim under assumptions, in the normal form that the decision procedures and the checkers start from.
//
// Actions that are assumed equal get one name, and then `!b p + b` is put for each p with `b p = b`, everywhere.
// What is left of the assumptions has the form r = 0.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "reference/kat/alphabet.h"
#include "reference/kat/gamma.h"
#include "syntax/kat/term.h"

namespace arden::reference::kat {

// Assumptions r = 0, cut into their summands and sorted by shape.
struct SplitZeros {
  Gamma gamma;               // the summands with no action, or with one action between tests
  std::vector<Term> others;  // the rest; equivA applies only if there are none
};

SplitZeros split_zeros(std::span<const Term> zeros);

struct Problem {
  Alphabet alphabet;                     // of the claim and the assumptions
  std::vector<ActionId> representative;  // for each action, the first in the alphabet of those equal to it
  std::vector<Condition> idle;           // for each representative p, the sum of the b with b p = b

  Term left;
  syntax::Claim::Relation relation;
  Term right;

  std::vector<Term> zeros;  // the r of each assumption, in their order; 0 for p = q and for b p = b
  SplitZeros split;         // the same assumptions
};

// An error if an assumption has none of the known forms. Its `text` is i + 1 for assumption i, and it covers the
// assumption: as printed for a tree, and as given for a text.
Result<Problem> normalize(const syntax::KatProblem& written);
Result<Problem> read_problem(std::string_view claim, std::span<const std::string> assumptions);

// At^Γ for any assumptions: the atoms that, as guarded strings, are in none of the r.
Atoms allowed_atoms(const Problem& problem, const Atoms& atoms);

}  // namespace arden::reference::kat
