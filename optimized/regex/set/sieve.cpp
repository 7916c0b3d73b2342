#include "optimized/regex/set/sieve.h"

#include <algorithm>

namespace arden::regex::find {
namespace {

Needles in_both_cases(const std::vector<Needle>& lower_case) {
  Needles needles{lower_case};
  std::array<Place, 26> letters{};
  for (std::size_t i = 0; i < letters.size(); ++i) letters[i] = needles.places.of(ByteSet{}.set('a' + i).set('A' + i));
  for (Needle& needle : needles.all) {
    for (Place& place : needle) place = place >= 'a' && place <= 'z' ? letters[place - 'a'] : place;
  }
  return needles;
}

}  // namespace

Sieve::Sieve(const std::vector<Needle>& needles, const Shares& shares)
    : checker_(in_both_cases(needles)),
      shift_(32 - std::clamp(static_cast<int>(std::bit_width(needles.size())) + 4, 10, 22)),
      is_used_(std::size_t{1} << (32 - shift_)),
      firsts_(is_used_.size()) {
  std::vector<std::uint32_t> loads(is_used_.size());
  for (const Needle& needle : needles) {
    const std::vector<std::uint8_t> bytes(needle.begin(), needle.end());
    const std::size_t gram = bytes.size() >= 4 ? 4 : shortest_needle;
    const auto slot_at = [&](std::size_t anchor) {
      return slot_of(word_of(std::span(bytes).subspan(anchor, gram)), gram);
    };
    std::vector<double> rates(bytes.size() - gram + 1, 1);
    for (std::size_t anchor = 0; anchor < rates.size(); ++anchor) {
      for (std::size_t i = 0; i < gram; ++i) rates[anchor] *= shares[bytes[anchor + i]];
      rates[anchor] = (rates[anchor] + 1e-6) * (1 + 4 * loads[slot_at(anchor)]);
    }
    anchors_.push_back(std::ranges::min_element(rates) - rates.begin());
    const std::uint32_t slot = slot_at(anchors_.back());
    ++loads[slot];
    is_used_[slot] = 1;
    links_.push_back(std::exchange(firsts_[slot], anchors_.size()));
  }
}

}  // namespace arden::regex::find
