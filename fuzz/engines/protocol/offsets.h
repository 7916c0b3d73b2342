// Converts between Arden's offsets, which count bytes of UTF-8, and those of an engine that counts something else.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace arden::fuzz {

enum class OffsetUnit { bytes, code_points, utf16 };

// As in a declaration.
std::string_view name_of(OffsetUnit unit);

class OffsetTable {
 public:
  // Unless the unit is bytes, the input must be UTF-8.
  OffsetTable(std::string_view input, OffsetUnit unit);

  // Nothing for a place that the unit cannot name.
  std::optional<std::size_t> in_units(std::size_t bytes) const;
  // A place that is wrong stays wrong: one inside a surrogate pair falls inside the character, and one past the end
  // falls past the end.
  std::size_t in_bytes(std::size_t units) const;

 private:
  std::vector<std::size_t> places_;  // in bytes: of each unit, and of the end
};

}  // namespace arden::fuzz
