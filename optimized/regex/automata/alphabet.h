// The characters that a pattern cannot tell apart form one letter. Automata step on letters, so a class of a
// thousand ranges costs them no more than a literal.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "optimized/regex/automata/expression.h"

namespace arden::regex {

// The ASCII letters come first, and the letter of stray bytes last.
enum class Letter : std::uint32_t {};

class Alphabet {
 public:
  struct Interval {
    char32_t first;  // It ends where the next one starts.
    Letter letter;
  };

  // No letter straddles one of `sets` or of `ascii_sets`.
  static Result<Alphabet> separating(std::span<const CharSet> sets, std::span<const AsciiSet> ascii_sets);

  std::size_t size() const { return samples_.size(); }
  std::size_t ascii_size() const { return ascii_size_; }
  Letter stray() const { return static_cast<Letter>(size() - 1); }
  // A member, and a readable one if there is any.
  char32_t sample(Letter letter) const { return samples_[static_cast<std::size_t>(letter)]; }
  Letter letter_of(char32_t code_point) const {
    return code_point < first_wide ? Letter{ascii_[code_point]} : interval_of(code_point)->letter;
  }
  bool is_one_interval(Range wide) const { return interval_of(wide.first)[1].first > wide.last; }
  // Those beyond ASCII, ending with that of `stray_byte`. Surrogates lie in whichever interval is convenient.
  std::span<const Interval> intervals() const { return intervals_; }
  // The characters of every letter but the last.
  std::vector<CharSet> members() const;

 private:
  void separate_ascii(std::span<const CharSet> sets, std::span<const AsciiSet> ascii_sets);
  bool separate_wide(std::span<const CharSet> sets);
  const Interval* interval_of(char32_t code_point) const;

  std::array<std::uint8_t, 128> ascii_{};
  std::size_t ascii_size_ = 0;
  std::vector<Interval> intervals_;
  std::vector<char32_t> samples_;
};

}  // namespace arden::regex
