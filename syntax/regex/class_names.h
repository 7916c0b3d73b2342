#pragma once

#include <span>
#include <string_view>

#include "syntax/regex/pattern.h"

namespace arden::syntax {

// Perl: d, s, w. POSIX: alnum to xdigit. Unicode: Any, the general categories but Cn, and the scripts of Unicode 15.
std::span<const std::string_view> class_names(NamedClass::Family family);

}  // namespace arden::syntax
