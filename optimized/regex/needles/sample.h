// A little of the texts that a pattern has been given, from which to judge what is rare in them. No answer depends on
// it.
#pragma once

#include <array>
#include <vector>

#include "optimized/regex/kernels/vectors.h"

namespace arden::regex::find {

using Shares = std::array<double, 256>;

class Sample {
 public:
  static constexpr std::size_t most_bytes = 16 << 10;

  // Takes all of a short text while there is room, and pieces from all over a long one in place of what it had.
  void add(Bytes text);

  Bytes text() const { return text_; }
  bool has_seen_long_text() const { return has_seen_long_text_; }
  // How much of the texts each byte makes up. With little to go on, it leans on a model of prose.
  Shares shares() const;

 private:
  std::vector<std::uint8_t> text_;
  bool has_seen_long_text_ = false;
};

double share_of(const ByteSet& set, const Shares& shares);

}  // namespace arden::regex::find
