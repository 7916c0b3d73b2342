// Finds groups by trying paths in order, as a backtracking engine does, but on an allowance: an attempt that uses up
// its steps or its stack gives up, and the caller turns to something linear.
#pragma once

#include "optimized/regex/groups/block_reader.h"
#include "optimized/regex/groups/lockstep.h"

namespace arden::regex::find {

class Backtracker {
 public:
  enum class Outcome { match, none, gave_up };

  Backtracker(const Source& source, std::unique_ptr<Script> script, const SpanLoops& loops, bool tiny_blocks);

  void start(Bytes text) { reader_.start(text); }
  // Looks for a match that starts at `at`. `steps` goes down with each choice, retreat and block of text.
  Outcome attempt(std::size_t at, std::ptrdiff_t& steps);
  // The start and end of each group of the last match.
  const std::size_t* slots() const { return slots_.data(); }

  // No match starts from `at` up to this.
  [[gnu::always_inline]] std::size_t next_start(std::size_t at) {
    return reader_.member_at(script_->idle->set, at) == 0 ? at : reader_.run_end(*script_->idle, at);
  }
  // Where the last path to fail had got to.
  std::size_t reached() const { return reached_; }
  // The first place that is worth trying if no match starts at `at`.
  std::size_t after_failure(std::size_t at);

 private:
  // What to come back to: an instruction to start, or a repeat to go on with.
  struct Frame {
    const Instruction* instruction;
    std::size_t at;
    std::size_t lowest;
    std::uint32_t notes;
    bool is_repeat;
  };
  struct Note {
    std::size_t slot;
    std::size_t at;
  };
  static constexpr std::size_t most_frames = 1024;
  static constexpr std::size_t failed = ~std::size_t{0};

  std::size_t take(const Instruction& repeat, std::size_t at, std::size_t least, std::size_t most,
                   std::ptrdiff_t& steps);
  std::size_t retreat(const Instruction& repeat, std::size_t at, std::size_t lowest, std::ptrdiff_t& steps);
  std::size_t advance(const Instruction& repeat, std::size_t at, std::ptrdiff_t& steps);
  std::size_t begin_repeat(const Instruction& repeat, std::size_t at, std::ptrdiff_t& steps);
  std::size_t go_on(const Instruction& repeat, std::size_t at, std::size_t lowest, std::ptrdiff_t& steps);
  const Instruction* turn(const Instruction& fork, std::size_t at, std::ptrdiff_t& steps);
  const Instruction* come_back(std::size_t& at, std::ptrdiff_t& steps);
  const Instruction* execute(const Instruction& instruction, std::size_t& at, std::ptrdiff_t& steps);
  void push(const Frame& frame, std::ptrdiff_t& steps);
  bool mark(const Instruction& instruction, std::size_t at);

  std::unique_ptr<Script> script_;
  Neighbours neighbours_;
  BlockReader reader_;
  std::vector<std::size_t> slots_;
  std::size_t reached_ = 0;
  std::uint32_t room_;
  std::uint32_t depth_ = 0;
  std::uint32_t noted_ = 0;  // After a match, the notes that are in the slots.
  std::array<Frame, most_frames> frames_;
  std::array<Note, most_frames> notes_;
};

}  // namespace arden::regex::find
