// UTF-8 for text that people read and write. The reference and the matchers each decode inputs in their own way.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace arden::syntax {

inline constexpr char32_t max_code_point = 0x10FFFF;

struct Decoded {
  char32_t code_point;
  std::size_t bytes;
};

// The character that `text` starts with, or nothing if those bytes are not well-formed UTF-8.
std::optional<Decoded> decode_first(std::string_view text);
bool is_utf8(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);

// Whether a character would move the cursor, reorder the line or show as nothing.
bool is_invisible(char32_t code_point);

}  // namespace arden::syntax
