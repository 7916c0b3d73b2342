// A place in a pattern's text, with the grammar and the flags that hold there. Errors leave by ParseFailure.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/regex/grammar.h"
#include "syntax/regex/parser.h"

namespace arden::syntax {

inline constexpr std::string_view decimal_digits = "0123456789";

constexpr bool is_ascii_letter(char32_t c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool is_ascii_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_among(char32_t c, std::string_view ascii) {
  return c < 0x80 && ascii.find(static_cast<char>(c)) != std::string_view::npos;
}

class PatternScanner {
 public:
  PatternScanner(std::string_view text, const Grammar& rules)
      : grammar(rules), flags(rules.flags.initial), text_(text) {}

  const Grammar& grammar;
  FlagSet flags;

  bool under(FlagSet wanted) const { return (flags & wanted) != 0; }

  std::size_t offset() const { return offset_; }
  void move_to(std::size_t offset) { offset_ = offset; }
  struct Place {
    std::size_t offset;
    bool quoting;
  };
  Place place() const { return {offset_, quoting_}; }
  void return_to(Place place) { offset_ = place.offset, quoting_ = place.quoting; }
  bool at_end() const { return offset_ == text_.size(); }
  std::string_view rest() const { return text_.substr(offset_); }
  std::string_view since(std::size_t start) const { return text_.substr(start, offset_ - start); }

  // Between \Q and \E these see nothing, so every character there falls through to raw_character.
  bool sees(std::string_view prefix) const { return !quoting_ && rest().starts_with(prefix); }
  bool sees_one_of(std::string_view bytes) const {
    return !quoting_ && !at_end() && bytes.find(text_[offset_]) != std::string_view::npos;
  }
  bool take(std::string_view prefix) {
    if (!sees(prefix)) return false;
    offset_ += prefix.size();
    return true;
  }
  // The byte that many places on, or 0 past the end.
  char32_t peek(std::size_t ahead = 0) const {
    return offset_ + ahead < text_.size() ? static_cast<unsigned char>(text_[offset_ + ahead]) : 0;
  }

  char32_t raw_character();
  // Saturates at 2^32 - 1.
  std::optional<std::uint32_t> decimal(std::size_t most_digits = std::string_view::npos);
  // Where the next `mark`:] or the like starts, or npos. Asking all along a text takes linear time.
  std::size_t next_closer(char mark, std::size_t from);

  // Each passes over what says nothing: blanks, comments, \Q and \E. They tell whether there was any.
  bool skip_between_items() { return (quoting_ || under(flag::verbose) || sees_one_of("\\(")) && skip_ignored(); }
  void skip_in_class();
  bool skip_verbose();
  // Spaces and tabs, if the flavor has the construct.
  void skip_blanks(Construct construct);

  // These blame what was read since `start`.
  [[noreturn]] void fail_from(std::size_t start, std::string message) const;
  [[noreturn]] void fail_as_invalid(std::size_t start, std::string_view what, std::string_view hint = "") const;
  [[noreturn]] void fail_as_outside(std::size_t start, std::string_view what, std::string_view hint = "") const;
  [[noreturn]] void fail_at_limit(std::size_t start, std::size_t length, std::string message) const;
  void limit_nesting(std::size_t depth, std::size_t start) const;

  // Refuses what the flavor or Arden lacks, under the name `what` if there is one, and notes what versions vary in.
  void require(Construct construct, std::size_t start, std::string_view what = "");
  void note(Support support, std::string_view constant_name, std::size_t start);
  std::vector<VersionNote> take_notes() { return std::move(notes_); }

 private:
  bool skip_ignored();
  bool skip_quote_mark();
  bool skip_comment_group();

  std::string_view text_;
  std::size_t offset_ = 0;
  bool quoting_ = false;
  std::array<std::size_t, 3> closers_{};
  std::vector<VersionNote> notes_;
};

}  // namespace arden::syntax
