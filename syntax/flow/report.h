// What became of each function of two versions of a C file.
#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/flow/graph.h"

namespace arden::syntax::flow {

enum class Verdict {
  same,
  differ,
  refused,    // It uses something that a graph cannot express.
  unmatched,  // Only one file defines it.
  undecided,  // A limit was reached.
  invalid,    // Its body is not C.
};

inline constexpr std::array<std::string_view, 6> verdict_names = {"same",      "differ",    "refused",
                                                                  "unmatched", "undecided", "invalid"};

constexpr std::string_view name_of(Verdict verdict) { return verdict_names[static_cast<std::size_t>(verdict)]; }

// Why a function is neither the same nor different.
struct Obstacle {
  Verdict verdict = Verdict::refused;
  std::string file;
  std::uint32_t line = 0;
  std::string reason;
};

// The way of one graph from its start or an action up to the next thing that can be seen from outside.
struct Leg {
  enum class Halt {
    action,
    finish,
    spin,   // It goes round for ever without an action.
    unset,  // It checks a flag that has no value.
    open,   // It has come to a test whose outcome is not known.
  };
  struct Visit {
    NodeId node{};
    bool held = false;  // for a node that branches
  };

  std::vector<Visit> passed;
  Halt halt = Halt::finish;
  State last;
};

struct FunctionReport {
  std::string name;
  Verdict verdict = Verdict::undecided;
  Obstacle obstacle;
  Both<Graph> graphs;
  std::vector<Both<State>> pairs;    // if they are the same: the proof
  std::vector<Atom> witness;         // if they differ: the tests, at the start and after each action
  std::vector<Both<Leg>> path;       // and the legs under those atoms, which end alike in all but the last
  std::chrono::microseconds time{};  // of the processor, to translate and decide
};

// Of a file: a difference outweighs C that does not compile, and that outweighs any other obstacle. Undecided if there
// is no function.
Verdict joint_verdict(std::span<const FunctionReport> functions);

}  // namespace arden::syntax::flow
