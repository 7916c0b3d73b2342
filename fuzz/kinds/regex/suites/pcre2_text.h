// How pcre2test reads subjects and prints matches.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/cases/value.h"

namespace arden::fuzz {

// UTF-8 with one code point for each byte.
std::string widened(std::string_view bytes);

std::optional<std::string> bytes_from_pcre2_hex(std::string_view text);

// The bytes of a subject, or nothing if it has an escape that stands for something else.
std::optional<std::string> pcre2_subject(std::string_view written);

// The lines that pcre2test prints for these matches in a widened subject.
std::string pcre2_listing(const syntax::Matches& matches, std::string_view input, bool aftertext);

}  // namespace arden::fuzz
