#pragma once

#include <string>

#include "arden/witness.h"
#include "syntax/kat/term.h"

namespace arden::syntax {

// Text that parses back to the same tree.
std::string to_text(const Condition& condition);
std::string to_text(const Term& term);
std::string to_text(const Claim& claim);

// As in `{b, c} p {}`.
std::string to_text(const GuardedString& guarded);

}  // namespace arden::syntax
