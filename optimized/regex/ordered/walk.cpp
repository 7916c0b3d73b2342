#include "optimized/regex/ordered/walk.h"

namespace arden::regex::find {

Sighting sight_match(OrderedDfa& dfa, Bytes text, std::size_t first, std::size_t last) {
  constexpr std::uint32_t any_match = event::matches | event::emits;
  constexpr std::uint32_t stops = any_match | event::ends | event::unknown | event::loops;
  Walk walk{first, dfa.first(text, first)};
  const auto take = [&](const Move* move, std::size_t bytes) {
    walk.row = move->next;
    walk.at += bytes;
  };
  for (;;) {
    const bool is_past = walk.at >= last;
    auto [move, bytes] = walk_on(dfa, text, walk, is_past ? text.size() : std::min(last, text.size()),
                                 is_past ? stops | event::idles : stops, take);
    if (move == nullptr) continue;
    if ((move->events & event::unknown) != 0) {
      Row row = walk.row;
      const Move* none = nullptr;
      move = dfa.work_out(move, row, none);
      walk.row = row;
    }
    if ((move->events & any_match) != 0) return {true, walk.at};
    if ((move->events & event::ends) != 0) return {false, text.size() + 1};
    if (is_past && (move->events & event::idles) != 0) return {false, walk.at + bytes};
    take(move, (move->events & event::loops) != 0 ? dfa.skip(move, text, walk.at) - walk.at : bytes);
  }
}

std::size_t start_of_match(OrderedDfa& backward, Bytes text, std::size_t lowest, std::size_t end) {
  std::size_t start = end;
  Row row = backward.first(text, end);
  for (std::size_t at = end;;) {
    Character character{};
    if (at > 0) character = text[at - 1] < first_wide ? Character{text[at - 1], 1} : character_before(text, at);
    const Move* move = at > 0 ? backward.on(row, character.value) : backward.on_edge(row);
    if ((move->events & event::unknown) != 0) [[unlikely]] {
      Row moved = row;
      const Move* none = nullptr;
      move = backward.work_out(move, moved, none);
    }
    start = either((move->events & event::matches) != 0, at, start);
    if (at == lowest || (move->events & event::ends) != 0) return start;
    row = move->next;
    at -= character.bytes;
  }
}

}  // namespace arden::regex::find
