// A pattern with its classes, folds and flags resolved into sets of characters.
#pragma once

#include <cstdint>
#include <limits>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "optimized/regex/automata/char_set.h"

namespace arden::regex {

using syntax::Scope;

// What lies on one side of a position in the text.
enum class Neighbour : std::uint8_t { edge, newline, word, other };
inline constexpr Neighbour all_neighbours[] = {Neighbour::edge, Neighbour::newline, Neighbour::word, Neighbour::other};

// An assertion, as the set of pairs of neighbours between which it holds.
enum class Look : std::uint16_t {};

Look look_of(syntax::Assertion::Kind kind);
constexpr unsigned look_bit(Neighbour before, Neighbour after) {
  return 1U << (4 * static_cast<unsigned>(before) + static_cast<unsigned>(after));
}
constexpr bool holds(Look look, Neighbour before, Neighbour after) {
  return (static_cast<unsigned>(look) & look_bit(before, after)) != 0;
}

enum class SetId : std::uint32_t {};

inline constexpr std::uint32_t unbounded = std::numeric_limits<std::uint32_t>::max();

struct Expression {
  enum class Kind : std::uint8_t { sequence, choice, repeat, set, look };

  Kind kind = Kind::sequence;  // With no parts, the empty word.
  Look look{};
  SetId set{};
  std::uint32_t min = 0;
  std::uint32_t max = 0;
  std::vector<Expression> parts;  // A repeat has one. No sequence is part of a sequence, nor a choice of a choice.

  bool is_empty_word() const { return kind == Kind::sequence && parts.empty(); }
  bool operator==(const Expression&) const = default;
};

// Patterns that share one table of distinct sets.
struct Expressions {
  std::vector<Expression> roots;
  std::vector<CharSet> sets;

  const CharSet& operator[](SetId id) const { return sets[static_cast<std::size_t>(id)]; }
};

// Parses each text, and drops from its two ends whatever cannot change an answer in this scope.
Result<Expressions> read_expressions(std::span<const std::string_view> texts, Scope scope);

// The refusal of a pattern that would take too long or too much memory to compile.
tl::unexpected<Error> too_large(std::string_view what);

}  // namespace arden::regex
