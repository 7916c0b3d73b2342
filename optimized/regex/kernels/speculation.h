// Runs a deterministic machine on eight segments of a text at once.
//
// One run waits for each step to finish before it can start the next, and eight runs fill that time. Only the first
// knows its starting state. The others guess theirs from the symbols just before, which works because most machines
// soon forget where they began. Each guess is then checked, and a segment with a wrong one is run again until the two
// runs meet. So the answer is exact, and the worst case is little slower than one run (Mytkowicz and others, 2014).
//
// A Machine has step(state, symbol), and guess(state, symbol), which is like step but recovers from a dead end.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

namespace arden::regex {

inline constexpr std::size_t lanes = 8;

// The lengths of segments, in symbols. Fixed lengths let one register address all the lanes, and these do not put
// them in the same set of the cache.
inline constexpr std::size_t long_segment = 992;
inline constexpr std::size_t short_segment = 96;
inline constexpr std::size_t tiny_segment = 2;

// The symbols in the block to run next, out of those available: 0 if they are too few.
constexpr std::size_t block_size(std::size_t available, bool tiny_blocks) {
  if (tiny_blocks && available < lanes * short_segment)
    return available >= lanes * tiny_segment ? lanes * tiny_segment : 0;
  if (available >= lanes * long_segment) return lanes * long_segment;
  return available >= lanes * short_segment ? lanes * short_segment : 0;
}

template <class Machine, class State, class Symbol>
State walk(const Machine& machine, State state, std::span<const Symbol> symbols) {
  for (const Symbol symbol : symbols) state = machine.step(state, symbol);
  return state;
}

// Learns from one block to the next how far back the guesses must look.
class Speculation {
 public:
  // The size of `block` comes from block_size().
  template <class Machine, class State, class Symbol>
  State run(const Machine& machine, State state, std::span<const Symbol> block) {
    if (blocks_to_walk_ > 0) {
      --blocks_to_walk_;
      return walk(machine, state, block);
    }
    if (block.size() == lanes * long_segment) return run_lanes<long_segment>(machine, state, block.data());
    if (block.size() == lanes * short_segment) return run_lanes<short_segment>(machine, state, block.data());
    return run_lanes<tiny_segment>(machine, state, block.data());
  }

 private:
  static constexpr std::size_t least_look_back = 8;
  static constexpr std::size_t most_look_back = 256;

  template <std::size_t segment, class Machine, class State, class Symbol>
  [[gnu::noinline]] State run_lanes(const Machine machine, State state, const Symbol* symbols) {
    std::array<State, lanes> states;
    states.fill(state);
    for (const Symbol* at = symbols + segment - std::min(look_back_, segment / 2); at != symbols + segment; ++at) {
#pragma GCC unroll 16
      for (std::size_t lane = 1; lane < lanes; ++lane)
        states[lane] = machine.guess(states[lane], at[(lane - 1) * segment]);
    }
    const std::array<State, lanes> guesses = states;
    for (const Symbol* at = symbols; at != symbols + segment; ++at) {
#pragma GCC unroll 16
      for (std::size_t lane = 0; lane < lanes; ++lane) states[lane] = machine.step(states[lane], at[lane * segment]);
    }
    const std::array<State, lanes> ends = states;

    std::size_t repaired = 0;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      State guessed = guesses[lane];
      std::size_t at = 0;
      for (; at < segment && state != guessed; ++at) {
        state = machine.step(state, symbols[lane * segment + at]);
        guessed = machine.step(guessed, symbols[lane * segment + at]);
      }
      if (state == guessed) state = ends[lane];
      repaired += at;
    }
    adapt(repaired, segment);
    return state;
  }

  void adapt(std::size_t repaired, std::size_t segment) {
    if (repaired > 2 * look_back_ || repaired > segment) {
      // A machine that counts never forgets.
      if (look_back_ == most_look_back && repaired > (lanes - 2) * segment) blocks_to_walk_ = 32;
      look_back_ = std::min(2 * look_back_, most_look_back);
    } else if (repaired == 0 && look_back_ > least_look_back) {
      look_back_ -= 1 + look_back_ / 64;
    }
  }

  std::size_t look_back_ = least_look_back;
  std::size_t blocks_to_walk_ = 0;
};

}  // namespace arden::regex
