// Characters and named classes, however they are written.
#pragma once

#include <optional>

#include "syntax/regex/scanner.h"

namespace arden::syntax {

enum class Setting { pattern, bracket };

// One character, written plainly or as an escape.
char32_t read_character(PatternScanner& scanner, Setting setting);

// \d, \pL or \p{Greek}, if one comes next.
std::optional<NamedClass> read_escaped_class(PatternScanner& scanner);

// The control character that a letter among a e f n r t v stands for.
constexpr char32_t control_for(char letter) { return U"\a\x1B\f\n\r\t\v"[std::string_view("aefnrtv").find(letter)]; }

}  // namespace arden::syntax
