#include "fuzz/report/markup.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "syntax/display.h"

namespace arden::fuzz {

std::string as_markup(std::string_view bytes) {
  std::string text;
  while (true) {
    const std::size_t end = std::min(bytes.find('\n'), bytes.size());
    for (const char c : syntax::printable(bytes.substr(0, end))) {
      const bool special = std::string_view("<>&\"'").find(c) != std::string_view::npos;
      text += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
    }
    if (end == bytes.size()) return text;
    text += '\n';
    bytes.remove_prefix(end + 1);
  }
}

std::string svg_url(std::string_view svg) {
  std::string url = "data:image/svg+xml,";
  for (const unsigned char byte : svg) {
    const bool plain = std::isalnum(byte) != 0 || byte == '.' || byte == ',' || byte == '-' || byte == '=';
    url += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return url;
}

}  // namespace arden::fuzz
