// Shows a pattern so that what is shown can be pasted back.
#pragma once

#include <string>
#include <string_view>

#include "arden/flavor.h"

namespace arden::syntax {

// The same pattern, with invisible characters and a space at either end as the flavor's own escapes, such as \x{85}.
// Where no escape would keep the pattern the same, it is given quoted for bash.
std::string printable_pattern(std::string_view pattern, Flavor flavor = Flavor::re2);

}  // namespace arden::syntax
