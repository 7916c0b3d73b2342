// Writes out a pattern's sugar in the papers' grammar, for words over a finite alphabet.
//
//   a class    the sum of the letters of the alphabet that it holds
//   r{n,}      r ... r r*
//   r{n,m}     r ... r (ε + r (ε + r ...))
//   a search   Σ* r Σ*
//
// An assertion becomes a marker: a letter beyond all others, which guarded.h turns into a test.
#pragma once

#include <optional>

#include "reference/regex/regexp.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::regex {

Regexp expand(const syntax::Pattern& pattern, syntax::Scope scope, const Alphabet& alphabet);

bool has_assertions(const syntax::Pattern& pattern);

// The assertion that a letter marks, if it is a marker.
std::optional<syntax::Assertion::Kind> marked_by(Letter letter);

}  // namespace arden::reference::regex
