#include "syntax/utf8.h"

#include <array>

namespace arden::syntax {

std::optional<Decoded> decode_first(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return Decoded{lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return std::nullopt;
  const std::size_t bytes = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (text.size() < bytes) return std::nullopt;
  char32_t code_point = lead & (0x7FU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    const auto next = static_cast<unsigned char>(text[i]);
    if ((next & 0xC0) != 0x80) return std::nullopt;
    code_point = code_point << 6 | (next & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
  if (code_point < least[bytes] || code_point > max_code_point || surrogate) return std::nullopt;
  return Decoded{code_point, bytes};
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const auto first = decode_first(text);
    if (!first) return false;
    text.remove_prefix(first->bytes);
  }
  return true;
}

void append_utf8(std::string& text, char32_t code_point) {
  const int continuations = code_point < 0x80 ? 0 : code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> lead_marks = {0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead_marks[continuations] | code_point >> (6 * continuations));
  for (int i = continuations - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code_point >> (6 * i) & 0x3F));
}

bool is_invisible(char32_t code_point) {
  const auto within = [&](char32_t first, char32_t last) { return first <= code_point && code_point <= last; };
  const bool noncharacter = within(0xFDD0, 0xFDEF) || (code_point & 0xFFFE) == 0xFFFE;
  return code_point < 0x20 || within(0x7F, 0xA0) || code_point == 0xAD || code_point == 0x61C ||
         within(0x2000, 0x200F) || within(0x2028, 0x202F) || within(0x205F, 0x206F) || within(0xD800, 0xF8FF) ||
         code_point == 0xFEFF || code_point >= 0xE0000 || noncharacter;
}

}  // namespace arden::syntax
