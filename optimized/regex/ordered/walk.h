// The inner loop of an ordered DFA.
#pragma once

#include "arden/span.h"
#include "optimized/regex/ordered/ordered_dfa.h"

namespace arden::regex::find {

// A conditional move, which compilers would otherwise turn into a branch.
template <class Value>
[[gnu::always_inline]] inline Value either(bool condition, Value yes, Value no) {
#if __has_builtin(__builtin_unpredictable)
  return __builtin_unpredictable(condition) ? yes : no;
#else
  return condition ? yes : no;
#endif
}

// Matches are handed over in batches, so that a loop that finds many need not be left for each.
struct Batch {
  static constexpr std::size_t size = 512;

  std::uint32_t branch(std::size_t match) const { return events[match] >> event::branch_shift; }

  std::array<Span, size> spans;
  std::array<std::uint32_t, size> events;  // only from a DFA
};

// A search part of the way through a text.
struct Walk {
  std::size_t at = 0;
  Row row{};
  std::size_t start = 0;       // of the oldest thread
  const Move* last = nullptr;  // the last move that told of a match,
  std::size_t last_end = 0;    // and where it was

  // Writes the next match of the batch even if none is emitted.
  [[gnu::always_inline]] void take(const Move* move, std::size_t bytes, Batch& batch, std::size_t& count) {
    const std::uint32_t events = move->events;
    batch.spans[count] = {start, at};
    batch.events[count] = events;
    count += events & event::emits;
    start = either((events & event::begins) != 0, at, start);
    last = either((events & event::matches) != 0, move, last);
    last_end = either((events & event::matches) != 0, at, last_end);
    row = move->next;
    at += bytes;
  }
};

// A move that has not been taken, and the length of its character.
struct Halt {
  const Move* move = nullptr;
  std::size_t bytes = 0;
};

// Calls `take` with each move up to `until`, but stops before one that has any of the events `stops`. At the end of
// the text it stops before the move for that.
template <class Take>
[[gnu::always_inline]] inline Halt walk_on(OrderedDfa& dfa, Bytes text, const Walk& walk, std::size_t until,
                                           std::uint32_t stops, Take take) {
  while (walk.at < until) {
    if (const std::uint8_t byte = text[walk.at]; byte < first_wide) [[likely]] {
      const Move* const move = dfa.on_ascii(walk.row, byte);
      if ((move->events & stops) != 0) [[unlikely]]
        return {move, 1};
      take(move, 1);
    } else {
      const Character character = character_at(text, walk.at);
      const Move* const move = dfa.on(walk.row, character.value);
      if ((move->events & stops) != 0) [[unlikely]]
        return {move, character.bytes};
      take(move, character.bytes);
    }
  }
  return {walk.at == text.size() ? dfa.on_edge(walk.row) : nullptr, 0};
}

struct Sighting {
  bool has_match;
  // Where the first match to end does. If there is none: where the search ran out of threads, or past the end of the
  // text if it is over.
  std::size_t at;
};

// Looks for any match from `first` on, and gives up when it has no threads past `last`.
Sighting sight_match(OrderedDfa& dfa, Bytes text, std::size_t first, std::size_t last);

// The earliest start, from `lowest` on, of a match that ends at `end`. There must be one.
std::size_t start_of_match(OrderedDfa& backward, Bytes text, std::size_t lowest, std::size_t end);

}  // namespace arden::regex::find
