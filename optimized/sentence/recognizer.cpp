// All brackets are alike, so the recursion of Dijkstra's procedures shrinks to a counter and three states. One
// table lookup gives the next state, which leaves no branch that depends on the text but the one that stops.
#include <array>

#include "arden/sentence.h"

namespace arden::sentence {

bool Recognizer::feed(std::string_view piece) {
  struct Step {
    std::array<State, 3> next;
    std::int8_t brackets;
  };
  static constexpr std::array<Step, 256> steps = [] {
    using enum State;
    std::array<Step, 256> table{};
    table.fill({{rejected, rejected, rejected}, 0});
    for (const unsigned char c : std::string_view("0123456789")) table[c] = {{in_number, in_number, rejected}, 0};
    for (const unsigned char c : std::string_view("+-*/")) table[c] = {{rejected, before_term, before_term}, 0};
    table['('] = {{before_term, rejected, rejected}, 1};
    table[')'] = {{rejected, after_bracket, after_bracket}, -1};
    table[';'] = {{rejected, accepted, accepted}, 0};
    return table;
  }();

  State state = state_;
  auto open = static_cast<std::int64_t>(open_brackets_);
  std::size_t count = 0;
  while (count < piece.size() && state < State::accepted && open >= 0) {
    const Step& step = steps[static_cast<unsigned char>(piece[count++])];
    state = step.next[static_cast<std::size_t>(state)];
    open += step.brackets;
  }
  if (open < 0 || (state == State::accepted && open > 0)) state = State::rejected;
  state_ = state;
  open_brackets_ = static_cast<std::uint64_t>(open);
  read_ += count;
  return state >= State::accepted;
}

}  // namespace arden::sentence
