#include "reference/regex/text.h"

#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "reference/budget.h"

namespace arden::reference::regex {

bool is_character(Letter letter) { return letter < stray_byte && !U_IS_SURROGATE(letter); }

std::uint32_t bytes_of(Letter letter) { return is_character(letter) ? U8_LENGTH(letter) : 1; }

Word decode(std::string_view bytes) {
  spend(bytes.size());
  Word word;
  while (!bytes.empty()) {
    const auto* first = reinterpret_cast<const std::uint8_t*>(bytes.data());
    const auto available = static_cast<std::int32_t>(std::min<std::size_t>(bytes.size(), U8_MAX_LENGTH));
    std::int32_t length = 0;
    UChar32 code_point = 0;
    U8_NEXT(first, length, available, code_point);  // NOLINT(bugprone-*): inside ICU's macro
    word.push_back(code_point < 0 ? stray_byte : static_cast<Letter>(code_point));
    bytes.remove_prefix(code_point < 0 ? 1 : length);
  }
  return word;
}

std::string encode(WordView word) {
  std::string bytes;
  for (const Letter letter : word) {
    std::array<std::uint8_t, U8_MAX_LENGTH> buffer{};
    std::size_t length = 0;
    U8_APPEND_UNSAFE(buffer, length, letter);
    bytes.append(buffer.begin(), buffer.begin() + length);
  }
  return bytes;
}

}  // namespace arden::reference::regex
