// Which characters a class holds. A literal and a dot are classes too.
#pragma once

#include <optional>
#include <set>

#include "reference/regex/regexp.h"
#include "syntax/regex/pattern.h"

namespace arden::reference::regex {

// The class that a literal, a dot or a class stands for, and nothing for any other pattern.
std::optional<syntax::CharClass> as_class(const syntax::Pattern& pattern);

bool holds(const syntax::CharClass& set, Letter letter);

// Among the characters, `holds` can differ between c - 1 and c only if c is one of these.
std::set<Letter> boundaries_of(const syntax::CharClass& set);

}  // namespace arden::reference::regex
