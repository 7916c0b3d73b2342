#include "syntax/lines.h"

#include "syntax/text_file.h"

namespace arden::syntax {

std::optional<Line> NonblankLines::next() {
  while (const std::size_t blank = blank_length(unread_)) {
    if (unread_.front() == '\n') ++number_;
    unread_.remove_prefix(blank);
  }
  if (unread_.empty()) return std::nullopt;
  const std::string_view text = unread_.substr(0, unread_.find('\n'));
  unread_.remove_prefix(text.size());
  return Line{trim_blanks(text), number_};
}

}  // namespace arden::syntax
