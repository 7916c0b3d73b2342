// Writes out a pattern's sugar in the papers' grammar, for words over a finite alphabet.
//
//   a class    the sum of the letters of the alphabet that it holds
//   r{n,}      r ... r r*
//   r{n,m}     r ... r (ε + r (ε + r ...))
//   a search   Σ* r Σ*
//
// An assertion becomes a marker: a letter beyond all others, which guarded.h turns into a test.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "reference/regex/regexp.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::regex {

Regexp expand(const syntax::Pattern& pattern, syntax::Scope scope, const Alphabet& alphabet);

bool has_assertions(const syntax::Pattern& pattern);

// r{min,max}
Regexp repeated(const Regexp& body, std::uint32_t min, std::optional<std::uint32_t> max);

// The marker with a number, and the number of a letter that is a marker. In expand() it is the kind of assertion.
Letter marker(std::size_t number);
std::optional<std::size_t> marked_by(Letter letter);

}  // namespace arden::reference::regex
