#include "fuzz/kinds/regex/suites/pcre2_text.h"

#include <fmt/core.h>

#include <cctype>
#include <charconv>
#include <cstdint>

#include "syntax/utf8.h"

namespace arden::fuzz {
namespace {

// Reads at most `most` digits off the front of `text`.
std::optional<char> take_byte(std::string_view& text, int base, std::size_t most) {
  const std::string_view digits = text.substr(0, most);
  std::uint8_t value = 0;
  const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), value, base);
  if (failure != std::errc{}) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - digits.begin()));
  return static_cast<char>(value);
}

// `text` starts after the backslash.
std::optional<char> take_pcre2_escape(std::string_view& text) {
  const char letter = text.front();
  if (letter >= '0' && letter <= '7') return take_byte(text, 8, 3);
  text.remove_prefix(1);
  if ((letter == 'x' || letter == 'o') && text.starts_with('{')) {
    text.remove_prefix(1);
    const std::optional<char> byte = take_byte(text, letter == 'x' ? 16 : 8, text.size());
    if (!text.starts_with('}')) return std::nullopt;
    text.remove_prefix(1);
    return byte;
  }
  if (letter == 'x') return take_byte(text, 16, 2).value_or('\0');
  if (const std::size_t control = std::string_view("abefnrtv").find(letter); control != std::string_view::npos) {
    return "\a\b\x1B\f\n\r\t\v"[control];
  }
  const bool repeats_text = letter == '[' && text.find("]{") != std::string_view::npos;
  if (letter == '=' || repeats_text || std::isalnum(static_cast<unsigned char>(letter)) != 0) return std::nullopt;
  return letter;
}

std::string as_pcre2_prints(std::string_view input, Span span) {
  if (span.start > span.end || span.end > input.size()) return "<out of range>";
  std::string printed;
  for (std::string_view text = input.substr(span.start, span.end - span.start); !text.empty();) {
    const std::optional<syntax::Decoded> first = syntax::decode_first(text);
    if (!first) return "<inside a character>";
    const auto value = static_cast<std::uint32_t>(first->code_point);
    printed += value >= ' ' && value <= '~' ? std::string(1, text.front()) : fmt::format("\\x{:02x}", value);
    text.remove_prefix(first->bytes);
  }
  return printed;
}

}  // namespace

std::string widened(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) syntax::append_utf8(text, static_cast<unsigned char>(byte));
  return text;
}

std::optional<std::string> bytes_from_pcre2_hex(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    if (text.starts_with(' ')) {
      text.remove_prefix(1);
    } else if (const std::optional<char> byte = take_byte(text, 16, 2)) {
      bytes += *byte;
    } else {
      return std::nullopt;
    }
  }
  return bytes;
}

std::optional<std::string> pcre2_subject(std::string_view written) {
  std::string bytes;
  while (!written.empty() && written != "\\") {
    const char first = written.front();
    written.remove_prefix(1);
    const std::optional<char> byte = first == '\\' ? take_pcre2_escape(written) : first;
    if (!byte) return std::nullopt;
    bytes += *byte;
  }
  return bytes;
}

std::string pcre2_listing(const syntax::Matches& matches, std::string_view input, bool aftertext) {
  std::string listing = matches.empty() ? "No match\n" : "";
  for (Match match : matches) {
    while (!match.empty() && !match.back()) match.pop_back();
    for (std::size_t group = 0; group < match.size(); ++group) {
      const std::optional<Span> span = match[group];
      listing += fmt::format("{:2}: {}\n", group, span ? as_pcre2_prints(input, *span) : "<unset>");
      if (group == 0 && span && aftertext) listing += " 0+ " + as_pcre2_prints(input, {span->end, input.size()}) + '\n';
    }
  }
  return listing;
}

}  // namespace arden::fuzz
