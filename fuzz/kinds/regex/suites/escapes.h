#pragma once

#include <string>
#include <string_view>

namespace arden::fuzz {

// Expands the escapes of C and Go, such as \n, \x7f, \177 and \u00e9. Any other keeps its backslash.
std::string expand_escapes(std::string_view text);

}  // namespace arden::fuzz
