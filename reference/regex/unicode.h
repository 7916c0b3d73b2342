// The tables behind classes and case folding: RE2's for ASCII, and ICU's for Unicode.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "reference/regex/regexp.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::regex {

// Ascending and disjoint.
using Ranges = std::vector<syntax::CodePointRange>;

bool contains(const Ranges& ranges, Letter letter);

// A set in the notation of ICU's UnicodeSet, such as [\p{L}_].
const Ranges& unicode_set(std::string_view notation);

// The members of a named class, before any folding or negation.
const Ranges& members_of(const syntax::NamedClass& named);

// The members of \w.
const Ranges& word_characters();

// For each code point that has another case, all those with the same simple case folding, itself included.
const std::map<Letter, Word>& case_orbits();

}  // namespace arden::reference::regex
