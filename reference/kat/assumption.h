// Recognises the forms of assumption that can be decided. It looks at shapes only and evaluates nothing.
// docs/kat.md lists the forms.
#pragma once

#include <string>
#include <variant>

#include "arden/error.h"
#include "syntax/kat/term.h"

namespace arden::reference::kat {

// r = 0
struct IsZero {
  syntax::Term term;
};

// p = q
struct SameAction {
  std::string first, second;
};

// b p = b
struct NoEffect {
  syntax::Condition condition;
  std::string action;
};

using Assumption = std::variant<IsZero, SameAction, NoEffect>;

// The error says why the assumption is refused, and has no place yet.
Result<Assumption> classify(const syntax::Claim& written);

}  // namespace arden::reference::kat
