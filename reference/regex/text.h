// Bytes as words, by ICU's decoder.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "reference/regex/regexp.h"

namespace arden::reference::regex {

// The letter for a byte that is not part of valid UTF-8. It is no code point, so no pattern matches it.
inline constexpr Letter stray_byte = 0x110000;

// Whether UTF-8 can encode this letter: surrogates and stray bytes are not characters.
bool is_character(Letter letter);

// How many bytes of the input decode() takes for this letter.
std::uint32_t bytes_of(Letter letter);

Word decode(std::string_view bytes);
// Every letter of `word` must be a character.
std::string encode(WordView word);

}  // namespace arden::reference::regex
