#include "optimized/regex/groups/backtracker.h"

namespace arden::regex::find {

Backtracker::Backtracker(const Source& source, std::unique_ptr<Script> script, const SpanLoops& loops, bool tiny_blocks)
    : script_(std::move(script)),
      neighbours_(source.neighbours),
      reader_(loops),
      slots_(2 * source.group_names.size(), unset_slot),
      room_(tiny_blocks ? 12 : most_frames) {}

// Starting further into a leading repeat without an upper bound would only try some of the same ends again.
std::size_t Backtracker::after_failure(std::size_t at) {
  const Instruction& first = *script_->start();
  const std::size_t end = first.max == unbounded ? reader_.run_end(*first.members, at) : at;
  return end > at ? end : at + (at < reader_.text.size() ? character_at(reader_.text, at).bytes : 1);
}

// With no room left, the attempt ends at its next choice or failure. Until then it is still on the best path.
[[gnu::always_inline]] inline void Backtracker::push(const Frame& frame, std::ptrdiff_t& steps) {
  if (depth_ < room_) {
    frames_[depth_++] = frame;
  } else {
    steps = -1;
  }
}

// The end of as many members as there are, between the two counts.
[[gnu::always_inline]] inline std::size_t Backtracker::take(const Instruction& repeat, std::size_t at,
                                                            std::size_t least, std::size_t most,
                                                            std::ptrdiff_t& steps) {
  if (most == unbounded && least == 0) return reader_.run_end(*repeat.members, at);
  std::size_t count = 0;
  for (std::size_t bytes = 0; count < most && (bytes = reader_.member_at(repeat.members->set, at)) != 0; ++count)
    at += bytes;
  steps -= static_cast<std::ptrdiff_t>(count / 4);
  return count < least ? failed : at;
}

// The last place from `at` down to `lowest` at which what follows a greedy repeat can begin.
[[gnu::always_inline]] inline std::size_t Backtracker::retreat(const Instruction& repeat, std::size_t at,
                                                               std::size_t lowest, std::ptrdiff_t& steps) {
  const std::uint8_t* const bytes = reader_.text.data();
  const bool knows_byte = (repeat.literal.mask & 0xFF) == 0xFF;
  const std::size_t highest = at;
  for (; at > lowest; --at) {
    if (knows_byte) {
      const void* const found = ::memrchr(bytes + lowest, static_cast<std::uint8_t>(repeat.literal.value),
                                          std::min(at + 1, reader_.text.size()) - lowest);
      at = found != nullptr ? static_cast<const std::uint8_t*>(found) - bytes : lowest;
      --steps;
      if (at == lowest || reader_.has(repeat.literal, at)) break;
    } else if ((*repeat.follows)[reader_.symbol_at(at)] && character_start(reader_.text, at) == at) {
      break;
    }
  }
  steps -= static_cast<std::ptrdiff_t>((highest - at) / (knows_byte ? block_bytes : 4));
  return at;
}

// The first place from `at` on at which what follows a lazy repeat can begin.
[[gnu::always_inline]] inline std::size_t Backtracker::advance(const Instruction& repeat, std::size_t at,
                                                               std::ptrdiff_t& steps) {
  for (;; --steps) {
    at = reader_.run_end(*repeat.passed, at);
    if ((*repeat.follows)[reader_.symbol_at(at)] && reader_.has(repeat.literal, at)) return at;
    const std::size_t bytes = reader_.member_at(repeat.members->set, at);
    if (bytes == 0) return failed;
    at += bytes;
  }
}

// Where a repeat ends next, if it may end at `at`.
[[gnu::always_inline]] inline std::size_t Backtracker::go_on(const Instruction& repeat, std::size_t at,
                                                             std::size_t lowest, std::ptrdiff_t& steps) {
  if (repeat.kind == Instruction::Kind::greedy) {
    at = retreat(repeat, at, lowest, steps);
    if (at > lowest) push({&repeat, at - 1, lowest, noted_, true}, steps);
    return at;
  }
  at = advance(repeat, at, steps);
  if (const std::size_t bytes = at == failed ? 0 : reader_.member_at(repeat.members->set, at)) {
    push({&repeat, at + bytes, lowest, noted_, true}, steps);
  }
  return at;
}

[[gnu::always_inline]] inline std::size_t Backtracker::begin_repeat(const Instruction& repeat, std::size_t at,
                                                                    std::ptrdiff_t& steps) {
  const std::size_t lowest = take(repeat, at, repeat.min, repeat.min, steps);
  if (lowest == failed) return lowest;
  if (repeat.kind == Instruction::Kind::lazy) return go_on(repeat, lowest, lowest, steps);
  at = take(repeat, lowest, 0, repeat.max == unbounded ? unbounded : repeat.max - repeat.min, steps);
  return repeat.gives_back ? go_on(repeat, at, lowest, steps) : at;
}

[[gnu::always_inline]] inline const Instruction* Backtracker::turn(const Instruction& fork, std::size_t at,
                                                                   std::ptrdiff_t& steps) {
  const TurnTable* const table = script_->turns(fork.number);
  if (table == nullptr) steps = -1;
  if (--steps < 0) return nullptr;
  const Turn way = (*table)[reader_.symbol_at(at)];
  if (way.first == 0) return nullptr;
  const Instruction* const first = script_->numbered(way.first);
  if (way.second == 0) return first;
  if (first->kind == Instruction::Kind::literal && !reader_.has(first->literal, at))
    return script_->numbered(way.second);
  push({script_->numbered(way.second), at, at, noted_, false}, steps);
  return first;
}

// Returns false if there is no room.
[[gnu::always_inline]] inline bool Backtracker::mark(const Instruction& instruction, std::size_t at) {
  slots_[instruction.saves[0]] = slots_[instruction.saves[1]] = at;
  if (instruction.note == Instruction::no_save) return true;
  if (noted_ == room_) return false;
  notes_[noted_++] = {instruction.note, at};
  return true;
}

// Returns the next instruction, or null if this one fails.
[[gnu::always_inline]] inline const Instruction* Backtracker::execute(const Instruction& instruction, std::size_t& at,
                                                                      std::ptrdiff_t& steps) {
  const std::size_t from = at;
  switch (instruction.kind) {
    case Instruction::Kind::accept:
    case Instruction::Kind::pass:
      return instruction.next;
    case Instruction::Kind::look:
      return neighbours_.holds(instruction.condition, reader_.text, at) ? instruction.next : nullptr;
    case Instruction::Kind::byte:
      return reader_.symbol_at(at++) == instruction.literal.value ? instruction.next : nullptr;
    case Instruction::Kind::literal:
      at += instruction.literal.length;
      return reader_.has(instruction.literal, from) ? instruction.next : nullptr;
    case Instruction::Kind::count:
      at = take(instruction, at, instruction.min, instruction.min, steps);
      if (at == failed || !reader_.has(instruction.literal, at)) return nullptr;
      at += instruction.literal.length;
      return instruction.next;
    case Instruction::Kind::fork:
      return turn(instruction, at, steps);
    case Instruction::Kind::field:
      slots_[instruction.number] = at = reader_.run_end(*instruction.members, at);
      return at - from >= instruction.min && reader_.symbol_at(at++) == instruction.literal.value ? instruction.next
                                                                                                  : nullptr;
    case Instruction::Kind::run:
      at = reader_.run_end(*instruction.members, at);
      return at - from >= instruction.min ? instruction.next : nullptr;
    case Instruction::Kind::greedy:
    case Instruction::Kind::lazy:
      at = begin_repeat(instruction, at, steps);
      return at != failed ? instruction.next : nullptr;
  }
  __builtin_unreachable();
}

// Returns null if the last thing left to try fails at once.
[[gnu::always_inline]] inline const Instruction* Backtracker::come_back(std::size_t& at, std::ptrdiff_t& steps) {
  const Frame frame = frames_[--depth_];
  noted_ = frame.notes;
  at = frame.is_repeat ? go_on(*frame.instruction, frame.at, frame.lowest, steps) : frame.at;
  return at == failed ? nullptr : frame.is_repeat ? frame.instruction->next : frame.instruction;
}

Backtracker::Outcome Backtracker::attempt(std::size_t start, std::ptrdiff_t& steps_left) {
  std::size_t* const slots = slots_.data();
  for (const Note& note : std::span(notes_).first(noted_)) slots[note.slot] = unset_slot;
  depth_ = noted_ = 0;
  std::ptrdiff_t steps = steps_left;
  std::uint64_t blocks_paid = reader_.blocks;
  const auto pay = [&] {
    steps_left = steps -= static_cast<std::ptrdiff_t>(1 + reader_.blocks - std::exchange(blocks_paid, reader_.blocks));
  };
  std::size_t at = start;
  for (const Instruction* instruction = script_->start();;) {
    if (instruction->has_marks && !mark(*instruction, at)) {
      noted_ = 0;
      steps_left = -1;
      return Outcome::gave_up;
    }
    if (instruction->kind == Instruction::Kind::accept) break;
    for (instruction = execute(*instruction, at, steps); instruction == nullptr; instruction = come_back(at, steps)) {
      pay();
      if (steps >= 0 && depth_ > 0) continue;
      noted_ = 0;
      reached_ = at == failed ? start : at;
      return steps < 0 ? Outcome::gave_up : Outcome::none;
    }
  }
  pay();
  for (const Note& note : std::span(notes_).first(noted_)) slots[note.slot] = note.at;
  slots[0] = start;
  slots[1] = at;
  return Outcome::match;
}

}  // namespace arden::regex::find
