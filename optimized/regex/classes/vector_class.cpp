#include "optimized/regex/classes/vector_class.h"

namespace arden::regex::find {

VectorClass::VectorClass(const CharSet& set) {
  for (std::size_t byte = 0; byte < first_wide; ++byte) {
    has_byte[byte] = set.ascii[byte];
    ascii[byte % 16] |= (set.ascii[byte] ? 1 : 0) << byte / 16;
  }
  if (set.wide.empty()) return;
  wide = set.complement().wide.empty() ? Wide::all : Wide::some;
  if (wide == Wide::all) return;

  plane.resize(0x10000 / 64);
  for (const Range range : set.wide) {
    if (range.last >= 0x10000) beyond_plane.wide.push_back(range);
    for (char32_t first = range.first; first <= range.last && first < 0x10000; first = (first | 63) + 1) {
      plane[first / 64] |= low_bits(std::min<char32_t>(range.last, first | 63) - first + 1) << first % 64;
    }
  }
  by_lead.resize(32);
  for (std::size_t lead = 2; lead < by_lead.size(); ++lead) {
    for (std::size_t second = 0; second < 64; ++second)
      by_lead[lead][second % 16] |= (plane[lead] >> second & 1) << second / 16;
  }
}

}  // namespace arden::regex::find
