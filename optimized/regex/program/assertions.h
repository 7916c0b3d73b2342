// What each assertion means in each dialect.
#pragma once

#include <optional>

#include "optimized/regex/automata/dialect.h"
#include "optimized/regex/program/looks.h"

namespace arden::regex::find {

// Nothing if it depends on more than the kinds of its two neighbours.
std::optional<Condition> condition_of(const syntax::Assertion& assertion, const Dialect& dialect);

}  // namespace arden::regex::find
