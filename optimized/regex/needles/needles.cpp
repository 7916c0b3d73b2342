#include "optimized/regex/needles/needles.h"

#include "optimized/regex/prefilter/literals.h"
#include "syntax/utf8.h"

namespace arden::regex::find {
namespace {

Needle spelling_of(char32_t character) {
  std::string encoded;
  syntax::append_utf8(encoded, character);
  return {regex::bytes_of(encoded).begin(), regex::bytes_of(encoded).end()};
}

}  // namespace

Place Places::of(const ByteSet& set) {
  if (is_full() && !set.all()) return of(~ByteSet{});
  if (const auto known = known_.find(set); known != known_.end()) return known->second;
  const auto [mask, value] = common_bits(set);
  if (set.count() == 1) return known_[set] = value;
  sets_.push_back({set, mask, value, set.count() == std::size_t{256} >> std::popcount(mask)});
  return known_[set] = static_cast<Place>(255 + sets_.size());
}

ByteSet bytes_of(const AsciiSet& ascii) {
  return ByteSet((ascii >> 64).to_ullong()) << 64 | ByteSet((ascii << 64 >> 64).to_ullong());
}

ByteSet first_bytes(const CharSet& set) {
  const auto lead_of = [](char32_t value) {
    return value < 0x800 ? 0xC0 | value >> 6 : value < 0x10000 ? 0xE0 | value >> 12 : 0xF0 | value >> 18;
  };
  ByteSet bytes = bytes_of(set.ascii);
  for (const Range range : set.wide) {
    for (std::size_t lead = lead_of(range.first); lead <= lead_of(range.last); ++lead) bytes.set(lead);
  }
  return bytes;
}

ByteSet all_bytes(const CharSet& set) {
  return bytes_of(set.ascii) | (set.wide.empty() ? ByteSet{} : ~ByteSet{} << first_wide);
}

std::optional<std::vector<Needle>> wide_spellings(const CharSet& set, std::size_t most) {
  std::vector<Needle> spellings;
  for (const Range range : set.wide) {
    if (spellings.size() + range.last - range.first >= most) return std::nullopt;
    for (char32_t member = range.first; member <= range.last; ++member) spellings.push_back(spelling_of(member));
  }
  return spellings;
}

}  // namespace arden::regex::find
