// Users' bytes, made safe to show on a terminal or to paste into a shell.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "arden/error.h"

namespace arden::syntax {

// Control characters, invisible formatting and bytes that are not UTF-8 become escapes such as \n and \xFF.
std::string printable(std::string_view bytes);
// In double quotes, with quotes and backslashes escaped too.
std::string in_quotes(std::string_view bytes);
// One word for bash.
std::string shell_word(std::string_view bytes);

struct Place {
  std::size_t line = 1;
  std::size_t column = 1;  // in characters
};

Place place_of(std::string_view text, std::size_t offset);

// "column 3: missing )", with the line as well if `text` has several.
std::string brief_message(const Error& error, std::string_view text);
// "name:3:8: message", then the line at fault with a mark under the place.
std::string full_message(const Error& error, std::string_view text, std::string_view name);

}  // namespace arden::syntax
