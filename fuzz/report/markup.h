#pragma once

#include <string>
#include <string_view>

namespace arden::fuzz {

// Any bytes as text for HTML or XML, in an element or an attribute. Line breaks stay; other control characters and
// bytes that are not UTF-8, which XML cannot hold at all, become escapes such as \x1B.
std::string as_markup(std::string_view bytes);

// A data: URL for an SVG picture. As the source of an <img>, nothing in the picture can run or load anything.
std::string svg_url(std::string_view svg);

}  // namespace arden::fuzz
