#include "fuzz/engines/protocol/offsets.h"

#include <algorithm>
#include <array>

namespace arden::fuzz {

std::string_view name_of(OffsetUnit unit) {
  constexpr auto names = std::to_array<std::string_view>({"bytes", "code-points", "utf-16"});
  return names[static_cast<std::size_t>(unit)];
}

OffsetTable::OffsetTable(std::string_view input, OffsetUnit unit) {
  for (std::size_t place = 0; place < input.size(); ++place) {
    const auto byte = static_cast<unsigned char>(input[place]);
    if (unit == OffsetUnit::bytes || (byte & 0xC0) != 0x80) places_.push_back(place);
    if (unit == OffsetUnit::utf16 && byte >= 0xF0) places_.push_back(place + 2);
  }
  places_.push_back(input.size());
}

std::optional<std::size_t> OffsetTable::in_units(std::size_t bytes) const {
  const auto place = std::ranges::lower_bound(places_, bytes);
  if (place == places_.end() || *place != bytes) return std::nullopt;
  return static_cast<std::size_t>(place - places_.begin());
}

std::size_t OffsetTable::in_bytes(std::size_t units) const {
  if (units < places_.size()) return places_[units];
  return std::max(units, units - places_.size() + 1 + places_.back());  // The sum may wrap round.
}

}  // namespace arden::fuzz
