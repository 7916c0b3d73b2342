// Complete, minimal DFAs over classes of bytes.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "optimized/regex/automata/lazy_dfa.h"

namespace arden::regex {

// Kernels do arithmetic on states and keep them in vector lanes, so this is a plain number.
using DfaState = std::uint16_t;

inline constexpr std::size_t max_dfa_states = 32'000;

struct Dfa {
  ByteClasses classes;
  std::vector<DfaState> next;           // One column of size() states for each class. State 0 is the start.
  std::vector<std::uint8_t> accepting;  // Whether the text may end in each state.

  std::size_t size() const { return accepting.size(); }
  std::span<const DfaState> column(std::size_t byte_class) const { return {&next[byte_class * size()], size()}; }
  DfaState step(DfaState from, std::uint8_t byte) const { return next[classes.of[byte] * size() + from]; }
  // Whether no byte leaves the state.
  bool is_sink(DfaState state) const;
};

enum class DfaFailure { too_many_states, too_much_work };

tl::expected<Dfa, DfaFailure> minimal_dfa(const Nfa& nfa, std::size_t max_work);

// Merges the states that accept the same texts. Every state must be reachable.
Dfa minimized(const Dfa& dfa);
// Merges the classes whose columns are equal.
void merge_classes(Dfa& dfa);

// The states that ASCII text reaches. Without those inside characters, most automata are an eighth of the size.
struct AsciiPart {
  Dfa dfa;                         // What it does on other bytes has no meaning.
  std::vector<DfaState> in_whole;  // Each of its states, as the whole automaton numbers it.
};

AsciiPart ascii_part(const Dfa& whole);

}  // namespace arden::regex
