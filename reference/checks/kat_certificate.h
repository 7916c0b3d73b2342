// Checks a certificate of a KAT claim with the reference and Z3, trusting nothing in it.
#pragma once

#include <string_view>

#include "reference/checks/check.h"
#include "syntax/kat/certificate.h"
#include "syntax/kat/term.h"

namespace arden::reference {

// Valid only if the certificate proves the problem that it states. Throws OutOfBudget.
Check check_kat_certificate(const syntax::KatCertificate& certificate);

// Valid only if `text` is a certificate of this very problem and proves it. Throws OutOfBudget.
Check check_kat_certificate(const syntax::KatProblem& problem, std::string_view text);

}  // namespace arden::reference
