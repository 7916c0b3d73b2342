// The characters of a pattern: literals, escapes and classes. Errors leave by ParseFailure.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/regex/pattern.h"

namespace arden::syntax {

class PatternScanner {
 public:
  explicit PatternScanner(std::string_view text) : text_(text), last_posix_close_(text.rfind(":]")) {}

  std::size_t offset() const { return offset_; }
  void move_to(std::size_t offset) { offset_ = offset; }
  bool at_end() const { return offset_ == text_.size(); }
  std::string_view rest() const { return text_.substr(offset_); }
  bool sees(std::string_view prefix) const { return rest().starts_with(prefix); }
  bool sees_one_of(std::string_view bytes) const {
    return !at_end() && bytes.find(text_[offset_]) != std::string_view::npos;
  }
  bool take(std::string_view prefix) {
    if (!sees(prefix)) return false;
    offset_ += prefix.size();
    return true;
  }

  // Blames what was read since `start`.
  [[noreturn]] void fail_from(std::size_t start, std::string message) const;

  char32_t raw_character();
  // One character, written plainly or as an escape.
  char32_t character();
  // \d, \pL or \p{Greek}, if one comes next.
  std::optional<NamedClass> escaped_class();
  CharClass bracket_class();

 private:
  char32_t octal_escape(std::size_t start);
  char32_t hex_escape(std::size_t start);
  NamedClass unicode_class(std::size_t start, bool negated);
  std::optional<NamedClass> posix_class();
  ClassItem class_item();

  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t last_posix_close_;  // Spares a search to the end of the text at each "[:".
};

}  // namespace arden::syntax
