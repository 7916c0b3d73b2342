// Thompson's automaton with its choices in order of preference.
#pragma once

#include <cstdint>
#include <vector>

#include "optimized/regex/program/term.h"

namespace arden::regex::find {

enum class VertexId : std::uint32_t { accept };

struct Vertex {
  enum class Kind : std::uint8_t {
    accept,  // with `Source::branch_groups`, in the form `forward`: of the branch `number`
    read,    // a character of the set `number`
    fork,    // `next`, or else `other`
    look,    // if the condition `number` holds
    save,    // the position goes to slot `number`: twice the group for its start, and one more for its end
    run,     // the repeat `number` of `Graph::runs`, in the form `counted` only
  };

  Kind kind = Kind::accept;
  bool is_certain = false;  // Whether every path to the end passes this save exactly once.
  std::uint32_t number = 0;
  VertexId next{};
  VertexId other{};
};

enum class Form {
  forward,   // without groups
  backward,  // the same, reading from the end of a match to its start
  groups,
  counted,  // with groups, and with repeats of one set not written out
};

struct SetRepeat {
  std::uint32_t set;
  std::uint32_t min;
  std::uint32_t max;
  bool lazy = false;
};

struct Graph {
  Graph(const Source& source, Form form);

  const Vertex& operator[](VertexId id) const { return vertices[static_cast<std::size_t>(id)]; }

  std::vector<Vertex> vertices;  // Only the fork of a loop leads to a higher number.
  VertexId start{};
  std::vector<Condition> conditions;  // In the direction of reading.
  std::vector<SetRepeat> runs;
};

}  // namespace arden::regex::find
