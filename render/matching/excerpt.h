// The part of a text around a match, on one line of a terminal.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "arden/span.h"

namespace arden::render {

class Excerpt {
 public:
  // It shows both ends of every span with what is near them, and leaves out the rest.
  Excerpt(std::string_view text, const Match& match);

  const std::string& shown() const { return shown_; }
  // A line to go under it, with ^ under each character of one of the spans, or | just after an empty one.
  std::string marks_for(Span span) const;

 private:
  void show(std::string_view text, Span part);
  void show_gap();

  std::string shown_;
  std::size_t width_ = 0;
  std::map<std::size_t, std::size_t> column_at_;  // by offset
};

}  // namespace arden::render
