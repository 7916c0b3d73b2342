// Why there is no answer.
#pragma once

#include <string>
#include <string_view>

#include "arden/error.h"
#include "render/format.h"

namespace arden::render {

std::string refusal(const Error& error, Format format);
// With the place: `text` is the text at fault, and `name` is its file or a word such as "pattern".
std::string refusal(const Error& error, std::string_view text, std::string_view name, Format format);

}  // namespace arden::render
