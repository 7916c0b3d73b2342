#include "optimized/regex/needles/sample.h"

#include <algorithm>

#include "optimized/regex/prefilter/literals.h"

namespace arden::regex::find {

void Sample::add(Bytes text) {
  constexpr std::size_t pieces = 64;
  if (text.size() < most_bytes) {
    text = text.first(std::min(text.size(), most_bytes - text_.size()));
    text_.insert(text_.end(), text.begin(), text.end());
    return;
  }
  has_seen_long_text_ = true;
  text_.clear();
  for (std::size_t i = 0; i < pieces; ++i) {
    const Bytes piece = text.subspan(text.size() / pieces * i, most_bytes / pieces);
    text_.insert(text_.end(), piece.begin(), piece.end());
  }
}

Shares Sample::shares() const {
  constexpr double weight_of_model = 64;
  Shares shares{};
  for (const std::uint8_t byte : text_) ++shares[byte];
  for (std::size_t byte = 0; byte < shares.size(); ++byte) {
    const double usual = byte < 0x80 ? share_of_byte(byte) : 0.001;
    shares[byte] = (shares[byte] + weight_of_model * usual) / (static_cast<double>(text_.size()) + weight_of_model);
  }
  return shares;
}

double share_of(const ByteSet& set, const Shares& shares) {
  double share = 0;
  for (std::size_t byte = 0; byte < shares.size(); ++byte) share += set[byte] ? shares[byte] : 0;
  return std::min(share, 1.0);
}

}  // namespace arden::regex::find
