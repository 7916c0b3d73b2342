#include "fuzz/kinds/regex/suites/escapes.h"

#include <charconv>
#include <cstdint>

#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

// Expands the escape that `text` starts with, after its backslash, and returns its length: 0 if it is none.
std::size_t expand_one(std::string_view text, std::string& bytes) {
  const char letter = text.front();
  if (const std::size_t simple = std::string_view(R"(abfnrtv\"')").find(letter); simple != std::string_view::npos) {
    bytes += "\a\b\f\n\r\t\v\\\"'"[simple];
    return 1;
  }
  const bool hexadecimal = letter == 'x' || letter == 'u' || letter == 'U';
  const std::size_t most_digits = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 3;
  const std::string_view digits = text.substr(hexadecimal ? 1 : 0, most_digits);
  std::uint32_t value = 0;
  const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), value, hexadecimal ? 16 : 8);
  if (failure != std::errc{} || value > syntax::max_code_point) return 0;
  if (most_digits >= 4) {
    syntax::append_utf8(bytes, value);
  } else {
    bytes += static_cast<char>(value);
  }
  return static_cast<std::size_t>(end - text.begin());
}

}  // namespace

std::string expand_escapes(std::string_view text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t length = text[i] == '\\' && i + 1 < text.size() ? expand_one(text.substr(i + 1), bytes) : 0;
    if (length == 0) bytes += text[i];
    i += length;
  }
  return bytes;
}

}  // namespace arden::fuzz
