// Checks a certificate of a KAT claim with the reference and Z3, trusting nothing in it.
#pragma once

#include "reference/checks/check.h"
#include "syntax/kat/term.h"

#include <string_view>

namespace arden::reference {

// Valid only if `text` is a certificate of this very problem and proves it. Throws OutOfBudget.
Check check_kat_certificate(const syntax::KatProblem& problem, std::string_view text);

}  // namespace arden::reference
