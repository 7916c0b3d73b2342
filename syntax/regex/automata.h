// Automata as plain data: what the fast side hands over, and the trusted side checks.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

// An index into the list of states of the automaton that holds it. State 0 is the start.
enum class StateNumber : std::uint32_t {};

// A complete DFA over bytes.
struct ByteTable {
  struct State {
    bool accepting = false;  // whether the input may end here
    std::array<StateNumber, 256> next{};
  };
  std::vector<State> states;
};

// Why one pattern's language equals, or lies within, another's: the pairs of residual languages that the two
// reach together, each with its successors on code points.
struct PatternCertificate {
  enum class Relation { equal, subset };
  struct Edge {
    CodePointRange on;
    StateNumber to{};
  };
  struct Pair {
    bool left_accepts = false;
    bool right_accepts = false;
    std::vector<Edge> edges;  // Ascending and disjoint. After any other code point, neither side accepts anything.
  };

  Relation relation = Relation::equal;
  std::string left;
  std::string right;
  std::vector<Pair> pairs;
};

// The text opens with this line.
inline constexpr std::string_view pattern_certificate_header = "arden pattern certificate 1";

std::string to_text(const PatternCertificate& certificate);
Result<PatternCertificate> parse_pattern_certificate(std::string_view text);

}  // namespace arden::syntax
