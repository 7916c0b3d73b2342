// Which characters a literal or a class takes, in each flavor.
#pragma once

#include <string_view>

#include "reference/matching/term.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::matching {

// A set in the notation of ICU's UnicodeSet.
LetterTest one_of(std::string_view set);

Folding folding_of(bool fold_case, syntax::Repertoire repertoire, const Rules& rules);

// The letter itself, and all that equal it.
Word equals_of(Letter letter, Folding folding);

LetterTest test_of(const syntax::Literal& literal, const Rules& rules);
LetterTest test_of(const syntax::CharClass& set, const Rules& rules);
LetterTest test_of(const syntax::ClassOperation& operation, const Rules& rules);

// What \b and its kin take to be part of a word.
LetterTest word_test_of(const syntax::Assertion& assertion, const Rules& rules);

}  // namespace arden::reference::matching
