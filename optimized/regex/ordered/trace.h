// Runs an ordered DFA on eight parts of a text at once, and keeps its moves for a search to follow.
//
// One walk waits for a load at every step, and eight fill that time. Only the first knows its state. The others start
// as a new search would, at the start of a line if one is near, and most soon forget that. Nothing rests on the guess:
// a search follows the trace only from a place where it is itself in the recorded state, and only up to a move that
// ends a search or has not been worked out. It then reads its matches from masks of the events, 64 bytes at a time.
#pragma once

#include "optimized/regex/ordered/walk.h"

namespace arden::regex::find {

class Trace {
 public:
  static constexpr std::size_t lanes = 8;
  static constexpr std::size_t longest_lane = 512;

  Trace(OrderedDfa& dfa, const SpanLoops& loops, bool tiny_blocks)
      : dfa_(dfa), loops_(loops), tiny_blocks_(tiny_blocks) {}

  // Comes before each text.
  void forget() {
    end_ = 0;
    lane_ = lanes;
  }
  std::size_t end() const { return end_; }
  // Records from where the walk is, which is before the end of the text. Returns how many wide characters it met.
  std::size_t record(Bytes text, Walk& walk);
  // Takes the walk as far as the trace holds for it, or until the batch has `enough`. Returns the new count.
  std::size_t follow(Bytes text, Walk& walk, Batch& batch, std::size_t count, std::size_t enough);

 private:
  // The padding keeps the lanes in different sets of the cache.
  struct Lane {
    std::array<Move, longest_lane + 8> moves;  // One that leads to the first state, then one for each byte.
    std::array<std::uint8_t, longest_lane + 8> codes;
    std::array<BitPlanes, longest_lane / block_bytes> events;
    std::size_t start;
    std::size_t end;
  };

  std::size_t start_after(const Lane& lane, Bytes text) const;
  std::uint8_t code_of(char32_t wide);
  std::size_t encode(Lane& lane, Bytes text, std::size_t length);
  void run(std::size_t length);
  std::size_t follow_lane(const Lane& lane, Bytes text, Walk& walk, Batch& batch, std::size_t count,
                          std::size_t enough);

  OrderedDfa& dfa_;
  const SpanLoops& loops_;
  bool tiny_blocks_;
  std::size_t end_ = 0;
  // The walk has passed the lanes before this.
  std::size_t lane_ = lanes;
  // Once the DFA's cache has been emptied again, the rows mean nothing.
  std::size_t emptyings_ = 0;
  // For each code, the moves of the first state.
  std::array<const Move*, 256> columns_{};
  // The codes of the characters of two bytes, once one has been met.
  std::vector<std::uint8_t> codes_of_two_;
  std::array<Lane, lanes> lanes_{};
};

}  // namespace arden::regex::find
