// The leaves of a pattern that match one character, in a dialect. Each result can take a repeat as it stands.
#pragma once

#include <string>

#include "fuzz/engines/outside/adapter/dialect.h"

namespace arden::fuzz::outside {

std::string literal_in_dialect(const syntax::Literal& literal, const Dialect& dialect);
// A class that needs Unicode's tables must not fold case.
std::string class_in_dialect(const syntax::CharClass& set, const Dialect& dialect);

}  // namespace arden::fuzz::outside
