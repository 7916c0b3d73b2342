// Checks a file of certificates of any kind, one after another.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "arden/error.h"
#include "reference/checks/check.h"
#include "syntax/kat/term.h"
#include "syntax/regex/automata.h"

namespace arden::reference {

struct PatternClaim {
  std::string left;
  syntax::PatternCertificate::Relation relation;
  std::string right;
};

// That two flow graphs run alike. That they are those of the function is the word of whoever wrote the certificate.
struct FlowClaim {
  std::string function;
  std::string old_file;
  std::string new_file;
};

struct Verification {
  std::variant<syntax::KatProblem, PatternClaim, FlowClaim> claim;  // what the certificate says that it proves
  Check check;                                                      // unknown if the reference or Z3 ran out of steps
};

// At least one. An error, with its place, if any part of the text is not a certificate.
Result<std::vector<Verification>> verify_certificates(std::string_view text);

// Invalid if any is, and otherwise unknown if any is.
Check::Outcome joint_outcome(std::span<const Verification> verifications);

}  // namespace arden::reference
