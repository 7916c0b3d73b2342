#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "syntax/regex/pattern.h"

namespace arden::syntax {

// Perl: d, s, w. POSIX: alnum to xdigit. Unicode: Any, the general categories but Cn and LC, and the scripts of
// Unicode 15. Script extension: those scripts. Property: ASCII and the binary properties of ECMAScript.
// Flavors other than re2 also have the Perl classes h and v (horizontal and vertical space), Cn and LC.
std::span<const std::string_view> class_names(NamedClass::Family family);

enum class UnicodeList { categories, scripts, properties };

// Each row is the name that trees use and then its aliases, with spaces between.
std::span<const std::string_view> alias_rows(UnicodeList list);

std::vector<std::string_view> words_of(std::string_view row);

}  // namespace arden::syntax
