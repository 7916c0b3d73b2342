// Checks a file of certificates of either kind, one after another.
#pragma once

#include <string_view>
#include <vector>

#include "arden/error.h"
#include "reference/checks/check.h"
#include "syntax/cases/case.h"

namespace arden::reference {

struct Verification {
  syntax::Case claim;  // what the certificate says that it proves
  Check check;         // unknown if the reference or Z3 ran out of steps
};

// At least one. An error, with its place, if any part of the text is not a certificate.
Result<std::vector<Verification>> verify_certificates(std::string_view text);

}  // namespace arden::reference
