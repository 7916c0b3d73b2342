#include "syntax/flow/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "syntax/parse_failure.h"
#include "syntax/text_file.h"

namespace arden::syntax::flow {

std::string quoted_word(std::string_view bytes) {
  std::string word = "\"";
  for (const char byte : bytes) {
    if (byte >= ' ' && byte <= '~' && byte != '"' && byte != '%') {
      word += byte;
    } else {
      word += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    }
  }
  return word + '"';
}

std::string to_text(Range range) {
  if (range.low == range.high) return std::to_string(range.low);
  return (range.low == Range{}.low ? "" : std::to_string(range.low)) + ".." +
         (range.high == Range{}.high ? "" : std::to_string(range.high));
}

std::string_view Words::peek() {
  while (const std::size_t blank = blank_length(text_.substr(offset_))) offset_ += blank;
  const std::string_view rest = text_.substr(offset_);
  std::size_t end = rest.starts_with('"') ? rest.find_first_of("\"\n", 1) : 0;
  while (end < rest.size() && blank_length(rest.substr(end)) == 0) ++end;
  return word_ = rest.substr(0, end);
}

std::string_view Words::next() {
  peek();
  offset_ += word_.size();
  return word_;
}

void Words::fail(const std::string& expected) const {
  fail_at(static_cast<std::size_t>(word_.data() - text_.data()), word_.size(),
          (word_.empty() ? "the text is cut short: expected " : "expected ") + expected);
}

bool Words::take(std::string_view keyword) { return peek() == keyword && !next().empty(); }

bool Words::has_id(char letter) {
  return peek().size() > 1 && word_[0] == letter && word_[1] >= '0' && word_[1] <= '9';
}

void Words::expect(std::string_view keyword) {
  if (!take(keyword)) fail(fmt::format("`{}`", keyword));
}

void Words::expect_no_more() {
  if (!peek().empty()) fail("nothing more");
}

std::size_t Words::one_of(std::span<const std::string_view> keywords) {
  const auto found = std::ranges::find(keywords, next());
  if (found == keywords.end()) fail(fmt::format("one of: {}", fmt::join(keywords, ", ")));
  return static_cast<std::size_t>(found - keywords.begin());
}

std::string Words::bytes() {
  if (next().size() < 2 || !word_.starts_with('"') || word_.find('"', 1) != word_.size() - 1) fail("a text in quotes");
  std::string bytes;
  for (std::size_t i = 1; i + 1 < word_.size(); ++i) {
    auto byte = static_cast<unsigned char>(word_[i]);
    if (byte == '%') {
      const std::string_view digits = word_.substr(i + 1, 2);
      const char* const end = std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr;
      if (end - digits.data() != 2) fail("two hexadecimal digits after %");
      i += 2;
    }
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

std::int64_t Words::number_in(std::string_view digits) const {
  std::int64_t value = 0;
  const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (failure != std::errc{} || end != digits.data() + digits.size()) fail("a number of at most 64 bits");
  return value;
}

std::int64_t Words::number() { return number_in(next()); }

std::uint32_t Words::count() {
  const std::int64_t value = number();
  if (value < 0 || value > std::numeric_limits<std::uint32_t>::max()) fail("a whole number of at most 32 bits");
  return static_cast<std::uint32_t>(value);
}

std::uint32_t Words::id(char letter, std::size_t bound) {
  const auto value = has_id(letter) ? static_cast<std::size_t>(number_in(next().substr(1))) : bound;
  if (value >= bound) fail(fmt::format("{} and a number below {}", letter, bound));
  return static_cast<std::uint32_t>(value);
}

Range Words::range() {
  const std::size_t dots = next().find("..");
  if (dots == std::string_view::npos) return {number_in(word_), number_in(word_)};
  Range range;
  if (dots > 0) range.low = number_in(word_.substr(0, dots));
  if (dots + 2 < word_.size()) range.high = number_in(word_.substr(dots + 2));
  if (range.low > range.high) fail("a range that is not empty");
  return range;
}

}  // namespace arden::syntax::flow
