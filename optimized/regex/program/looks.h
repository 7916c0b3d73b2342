// Assertions, each as the set of pairs of neighbours between which it holds.
#pragma once

#include <array>
#include <cstdint>

#include "optimized/regex/program/characters.h"

namespace arden::regex::find {

// What lies on one side of a position. `wide_word` is a member of Unicode's \w beyond ASCII.
enum class Beside : std::uint8_t { edge, lf, cr, word, wide_word, other };
inline constexpr std::array all_besides = {Beside::edge, Beside::lf,        Beside::cr,
                                           Beside::word, Beside::wide_word, Beside::other};

class Condition {
 public:
  template <class Holds>
  static constexpr Condition where(Holds holds) {
    Condition condition;
    for (const Beside before : all_besides) {
      for (const Beside after : all_besides) condition.pairs_ |= holds(before, after) ? bit(before, after) : 0;
    }
    return condition;
  }

  constexpr bool holds(Beside before, Beside after) const { return (pairs_ & bit(before, after)) != 0; }
  constexpr Condition mirrored() const {
    return where([&](Beside before, Beside after) { return holds(after, before); });
  }
  // Whether it matters which of the two comes before the position.
  constexpr bool tells_apart(Beside one, Beside other) const { return row(one) != row(other); }
  bool operator==(const Condition&) const = default;

 private:
  static constexpr std::uint64_t bit(Beside before, Beside after) {
    return std::uint64_t{1} << (8 * static_cast<unsigned>(before) + static_cast<unsigned>(after));
  }
  constexpr std::uint8_t row(Beside before) const { return pairs_ >> 8 * static_cast<unsigned>(before); }

  std::uint64_t pairs_ = 0;
};

constexpr bool is_word(Beside side, bool unicode) {
  return side == Beside::word || (unicode && side == Beside::wide_word);
}

inline constexpr Condition at_text_start =
    Condition::where([](Beside before, Beside) { return before == Beside::edge; });

constexpr Condition at_boundary(bool unicode) {
  return Condition::where(
      [=](Beside before, Beside after) { return is_word(before, unicode) != is_word(after, unicode); });
}

inline constexpr std::array<Beside, 128> ascii_besides = [] {
  std::array<Beside, 128> besides{};
  for (int byte = 0; byte < 128; ++byte) {
    const bool word = (byte >= '0' && byte <= '9') || byte == '_' || ((byte | 32) >= 'a' && (byte | 32) <= 'z');
    besides[byte] = word ? Beside::word : byte == '\n' ? Beside::lf : byte == '\r' ? Beside::cr : Beside::other;
  }
  return besides;
}();

Beside beside_of_wide(char32_t character);

// Names the neighbours of a position. Unless a pattern has a Unicode \b, it is spared looking up wide characters.
struct Neighbours {
  bool has_wide_words = false;

  Beside of(char32_t character) const {
    if (character < first_wide) return ascii_besides[character];
    return has_wide_words ? beside_of_wide(character) : Beside::other;
  }
  Beside before(Bytes text, std::size_t at) const {
    if (at == 0) return Beside::edge;
    return text[at - 1] < first_wide ? ascii_besides[text[at - 1]] : of(character_before(text, at).value);
  }
  Beside after(Bytes text, std::size_t at) const {
    if (at == text.size()) return Beside::edge;
    return text[at] < first_wide ? ascii_besides[text[at]] : of(character_at(text, at).value);
  }
  bool holds(Condition condition, Bytes text, std::size_t at) const {
    return condition.holds(before(text, at), after(text, at));
  }
};

}  // namespace arden::regex::find
