// Finds the lines that a DFA accepts, eight segments of the text at once.
//
// A newline ends one text and starts the next, so it leads to the start state, or from an accepting state to a twin
// of it that marks the line. That makes every lane right from its first newline on, with no guessing. Each step
// stores a byte that is zero only at a mark, so the loop has no branch, and memchr finds the lines afterwards.
#pragma once

#include <functional>
#include <string_view>

#include "optimized/regex/automata/dfa.h"
#include "optimized/regex/kernels/run.h"

namespace arden::regex {

using LineSink = std::function<void(std::string_view)>;

// Where the line that holds the byte at `at` starts. A newline belongs to the line that it ends.
std::size_t start_of_line(std::string_view text, std::size_t at);

class LineTable {
 public:
  LineTable(const Dfa& dfa, bool tiny_blocks);
  LineTable(const LineTable&) = delete;
  LineTable& operator=(const LineTable&) = delete;

  // `text` is whole lines.
  void scan(std::string_view text, const LineSink& found) const;

 private:
  template <std::size_t segment>
  std::size_t trace_lanes(std::size_t state, const std::uint8_t* text, std::uint8_t* trace) const;
  std::size_t trace_block(std::size_t state, Bytes block, std::uint8_t* trace) const;

  std::vector<DfaState> cells_;
  std::array<const DfaState*, 256> columns_{};
  bool tiny_blocks_;
};

}  // namespace arden::regex
