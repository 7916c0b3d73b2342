#include "render/matching/excerpt.h"

#include <algorithm>
#include <clocale>
#include <cwchar>
#include <set>

#include "syntax/display.h"
#include "syntax/utf8.h"

namespace arden::render {
namespace {

constexpr std::size_t bytes_of_context = 24;

std::size_t columns_of(char32_t code_point) {
  static const locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t before = ::uselocale(utf8);
  const int columns = ::wcwidth(static_cast<wchar_t>(code_point));
  ::uselocale(before);
  return columns < 0 ? 1 : columns;
}

// Within the line of `offset`, and never inside a character.
Span context_of(std::string_view text, std::size_t offset) {
  const auto continues = [&](std::size_t at) { return at < text.size() && (text[at] & 0xC0) == 0x80; };
  Span context{offset, offset};
  while (context.start > 0 && text[context.start - 1] != '\n' && offset - context.start < bytes_of_context) {
    --context.start;
  }
  while (context.end < text.size() && text[context.end] != '\n' && context.end - offset < bytes_of_context) {
    ++context.end;
  }
  while (context.start < offset && continues(context.start)) ++context.start;
  while (context.end > offset && continues(context.end)) --context.end;
  return context;
}

}  // namespace

Excerpt::Excerpt(std::string_view text, const Match& match) {
  std::set<std::size_t> ends;
  for (const std::optional<Span>& span : match) {
    if (span) ends.insert({span->start, span->end});
  }
  std::size_t shown_to = context_of(text, *ends.begin()).start;
  if (shown_to > 0 && text[shown_to - 1] != '\n') show_gap();
  for (const std::size_t end : ends) {
    Span context = context_of(text, end);
    if (context.start > shown_to + bytes_of_context) {
      show_gap();
      shown_to = context.start;
    }
    // A match that takes a line feed need not bring the next line with it.
    if (end == *ends.rbegin() && ends.size() > 1 && text[end - 1] == '\n') context.end = end;
    show(text, {shown_to, std::max(shown_to, context.end)});
    shown_to = std::max(shown_to, context.end);
  }
  if (shown_to < text.size() && text[shown_to] != '\n' && text[shown_to - 1] != '\n') show_gap();
}

void Excerpt::show(std::string_view text, Span part) {
  for (std::size_t at = part.start; column_at_[at] = width_, at < part.end;) {
    const std::optional<syntax::Decoded> character = syntax::decode_first(text.substr(at));
    const std::string_view bytes = text.substr(at, character ? character->bytes : 1);
    const std::string safe = syntax::printable(bytes);
    shown_ += safe;
    width_ += character && safe == bytes ? columns_of(character->code_point) : safe.size();
    at += bytes.size();
  }
}

void Excerpt::show_gap() {
  shown_ += "…";
  ++width_;
}

std::string Excerpt::marks_for(Span span) const {
  const std::size_t first = column_at_.at(span.start);
  const std::size_t columns = std::max<std::size_t>(column_at_.at(span.end) - first, 1);
  return std::string(first, ' ') + std::string(columns, span.start == span.end ? '|' : '^');
}

}  // namespace arden::render
