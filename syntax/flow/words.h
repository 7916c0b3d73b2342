// The text that graphs are written in: keywords, numbers and quoted bytes, with blanks between them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "syntax/flow/graph.h"

namespace arden::syntax::flow {

// In double quotes. A quote, a % and anything but printable ASCII become % and two hexadecimal digits.
std::string quoted_word(std::string_view bytes);

// Every member but the first two fails by ParseFailure if the next word is not what it reads.
class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {}

  // Passes over the next word if it is this one.
  bool take(std::string_view keyword);
  // Whether the next word starts with this letter and then a digit.
  bool has_id(char letter);

  void expect(std::string_view keyword);
  void expect_no_more();
  std::size_t one_of(std::span<const std::string_view> keywords);
  std::string bytes();
  std::int64_t number();
  std::uint32_t count();
  // As in N7, with a number below `bound`.
  std::uint32_t id(char letter, std::size_t bound);
  // As in 3, 1..5, ..0 or 7.. where an end that is left out is the least or the greatest value.
  Range range();

  // At the word that was last looked at.
  [[noreturn]] void fail(const std::string& expected) const;

 private:
  std::string_view peek();
  std::string_view next();
  std::int64_t number_in(std::string_view digits) const;

  std::string_view text_;
  std::size_t offset_ = 0;
  std::string_view word_;
};

std::string to_text(Range range);

}  // namespace arden::syntax::flow
