// UTF-8, one byte at a time.
#pragma once

#include <cstdint>

#include "optimized/regex/automata/char_set.h"

namespace arden::regex {

// The bytes read so far of a character that is not complete.
struct PartialCharacter {
  char32_t bits = 0;  // in their final places
  std::uint8_t seen = 0;
  std::uint8_t missing = 0;

  Range completions() const { return {bits, bits + (1U << 6 * missing) - 1}; }

  // Calls `emit` with each character that `byte` completes, and with `stray_byte` for each byte that it shows to be
  // one.
  template <class Emit>
  void feed(std::uint8_t byte, Emit emit) {
    if (seen > 0 && (byte & 0xC0) == 0x80) {
      const PartialCharacter longer{bits | (byte & 0x3FU) << 6 * (missing - 1), static_cast<std::uint8_t>(seen + 1),
                                    static_cast<std::uint8_t>(missing - 1)};
      if (longer.is_valid()) {
        *this = longer.missing == 0 ? PartialCharacter{} : longer;
        if (longer.missing == 0) emit(longer.bits);
        return;
      }
    }
    finish(emit);
    if (byte < 0xC2 || byte > 0xF4) return emit(byte < first_wide ? char32_t{byte} : stray_byte);
    seen = 1;
    missing = byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
    bits = (byte & (0x3FU >> missing)) << 6 * missing;
  }

  template <class Emit>
  void finish(Emit emit) {
    for (; seen > 0; --seen) emit(stray_byte);
    *this = {};
  }

  // Whether every completion is a character in its shortest form. From the second byte on, either all are or none.
  bool is_valid() const {
    constexpr char32_t least_by_length[] = {0, 0, 0x80, 0x800, 0x10000};
    const Range range = completions();
    return range.first >= least_by_length[seen + missing] && range.last < stray_byte &&
           (range.last < first_surrogate || range.first > last_surrogate);
  }
};

}  // namespace arden::regex
