// decode() as a finite machine that takes one byte at a time and gives the letters of a partition.
//
// A state is an unfinished UTF-8 sequence. Sequences share a state if they are equally long, can be finished in the
// same ways, and end in the same block whichever way that is.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "reference/regex/partition.h"

namespace arden::reference::regex {

enum class ReaderState : std::uint32_t { start };

class ByteReader {
 public:
  struct Move {
    Word letters;
    ReaderState to{};
    bool operator==(const Move&) const = default;
  };
  using Moves = std::array<Move, 256>;

  explicit ByteReader(const Partition& partition) : partition_(partition) {}

  // One for each byte.
  const Moves& moves_from(ReaderState state);

  // What is still owed if the input ends here: a stray byte for each byte of the unfinished sequence.
  Word letters_at_end(ReaderState state) const;

 private:
  Move move_on(const std::string& unfinished, char byte);
  ReaderState state_for(const std::string& unfinished);

  const Partition& partition_;
  std::vector<std::string> sequences_ = {""};  // one example for each state
  std::map<std::tuple<std::size_t, std::size_t, Letter>, ReaderState> shared_states_;
  std::map<std::string, ReaderState> lone_states_ = {{"", ReaderState::start}};
  std::map<ReaderState, Moves> moves_;
};

}  // namespace arden::reference::regex
