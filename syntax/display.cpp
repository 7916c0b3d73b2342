#include "syntax/display.h"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/utf8.h"

namespace arden::syntax {
namespace {

// The escapes are those of bash's $'...' as well.
std::string escaped(std::string_view bytes, std::string_view also_escape) {
  std::string text;
  while (!bytes.empty()) {
    const auto first = decode_first(bytes);
    const std::string_view character = bytes.substr(0, first ? first->bytes : 1);
    bytes.remove_prefix(character.size());
    if (character == "\n") {
      text += "\\n";
    } else if (character == "\t") {
      text += "\\t";
    } else if (character == "\r") {
      text += "\\r";
    } else if (!first || is_invisible(first->code_point)) {
      for (const char byte : character) text += fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
    } else {
      if (also_escape.find(character) != std::string_view::npos) text += '\\';
      text += character;
    }
  }
  return text;
}

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

std::size_t character_count(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

std::size_t line_start(std::string_view text, std::size_t offset) {
  const std::size_t newline = text.substr(0, offset).rfind('\n');
  return newline == std::string_view::npos ? 0 : newline + 1;
}

std::string excerpt_with_mark(std::string_view text, std::size_t offset, std::size_t length) {
  constexpr std::size_t context = 60;
  const std::size_t start = line_start(text, offset);
  const std::size_t end = std::min(text.find('\n', offset), text.size());
  std::size_t first = offset - std::min(offset - start, context);
  std::size_t last = std::min(end, offset + context);
  while (first > start && continues_character(text[first])) --first;
  while (last < end && continues_character(text[last])) ++last;

  const std::string before = (first > start ? "..." : "") + printable(text.substr(first, offset - first));
  const std::string after = printable(text.substr(offset, last - offset)) + (last < end ? "..." : "");
  const std::size_t marked = character_count(printable(text.substr(offset, std::min(length, last - offset))));
  return fmt::format("  {}{}\n  {}^{}", before, after, std::string(character_count(before), ' '),
                     std::string(marked > 0 ? marked - 1 : 0, '~'));
}

}  // namespace

std::string printable(std::string_view bytes) { return escaped(bytes, ""); }

std::string in_quotes(std::string_view bytes) { return '"' + escaped(bytes, "\"\\") + '"'; }

std::string shell_word(std::string_view bytes) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./,:+@%";
  if (!bytes.empty() && bytes.find_first_not_of(plain) == std::string_view::npos) return std::string(bytes);
  if (escaped(bytes, "'") == bytes) return fmt::format("'{}'", bytes);
  return "$'" + escaped(bytes, "'\\") + "'";
}

Place place_of(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return {.line = 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
          .column = 1 + character_count(before.substr(line_start(text, offset)))};
}

std::string brief_message(const Error& error, std::string_view text) {
  const Place place = place_of(text, error.offset);
  if (text.find('\n') == std::string_view::npos) return fmt::format("column {}: {}", place.column, error.message);
  return fmt::format("line {}, column {}: {}", place.line, place.column, error.message);
}

std::string full_message(const Error& error, std::string_view text, std::string_view name) {
  const std::size_t offset = std::min(error.offset, text.size());
  const Place place = place_of(text, offset);
  return fmt::format("{}:{}:{}: {}\n{}", printable(name), place.line, place.column, printable(error.message),
                     excerpt_with_mark(text, offset, error.length));
}

}  // namespace arden::syntax
