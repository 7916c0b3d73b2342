// Checks a certificate that two patterns' languages are equal, or that one lies within the other.
#pragma once

#include "reference/checks/check.h"
#include "syntax/regex/automata.h"

namespace arden::reference {

// Valid if every pair keeps the relation, and the pairs, read as an automaton, accept exactly the left pattern's
// words by their left verdicts and the right pattern's by their right ones. May throw OutOfBudget.
Check check_pattern_certificate(const syntax::PatternCertificate& certificate);

}  // namespace arden::reference
