// Walks the lines of a text without listing them.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace arden::syntax {

struct Line {
  std::string_view text;  // without its newline
  std::size_t number = 0;
};

class NonblankLines {
 public:
  explicit NonblankLines(std::string_view text) : unread_(text) {}

  // The next line that has more than blanks, without those at its ends.
  std::optional<Line> next();

 private:
  std::string_view unread_;
  std::size_t number_ = 1;
};

}  // namespace arden::syntax
