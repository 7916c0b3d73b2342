#include "cfront/expressions/expression.h"

#include <algorithm>

namespace arden::cfront {
namespace {

constexpr std::size_t max_text_bytes = 160;

void spell(const Expression& expression, bool is_inner, std::string& text) {
  const bool is_bracketed = is_inner && expression.has_parentheses;
  if (is_bracketed) text += '(';
  for (std::size_t i = 0; i < expression.spelling.size() && text.size() <= max_text_bytes; ++i) {
    text += expression.spelling[i];
    const bool is_unseen = expression.operands.size() == 1 && expression.spelling == std::vector<std::string>(2);
    if (i < expression.operands.size()) spell(expression.operands[i], is_inner || !is_unseen, text);
  }
  if (is_bracketed) text += ')';
}

}  // namespace

std::string text_of(const Expression& expression) {
  std::string text;
  spell(expression, false, text);
  std::ranges::replace(text, '\n', ' ');
  if (text.size() <= max_text_bytes) return text;
  std::size_t end = max_text_bytes;
  while (end > 0 && (text[end] & 0xC0) == 0x80) --end;
  return text.substr(0, end) + "...";
}

}  // namespace arden::cfront
