// The names that a flavor allows between the braces of \p{...}.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/regex/grammar.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

// UAX 44, rule LM3, except that L_ is not L: Perl reads it as LC.
std::string loose_form(std::string_view name);

std::optional<NamedClass> property_named(std::string_view name, const Grammar& grammar);

bool is_property_newer(const NamedClass& named, const PropertyRules& rules);

// Whether a name that property_named does not know may still be one of the flavor's.
bool is_property_outside(std::string_view name, const PropertyRules& rules);

// Names for the class without its negation, the plainest first. None, if the flavor lacks it.
std::vector<std::string> property_spellings(const NamedClass& named, const Grammar& grammar);

}  // namespace arden::syntax
