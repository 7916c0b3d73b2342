// Finds the groups of a known match by following all paths in step, as Pike's machine does. It is the slowest way, and
// the one that always works: its time is the match's length times the pattern's size, and its memory is bounded.
#pragma once

#include <span>
#include <vector>

#include "arden/span.h"
#include "optimized/regex/program/graph.h"

namespace arden::regex::find {

inline constexpr std::size_t unset_slot = ~std::size_t{0};

class Lockstep {
 public:
  Lockstep(const Source& source, bool tiny_blocks);

  // The start and end of each group. They last until the next call.
  const std::size_t* slots_of(Bytes text, Span match);

 private:
  struct Paths {
    std::vector<VertexId> vertices;
    std::vector<std::size_t> slots;  // `width_` for each
  };
  // A vertex to go to, or else a slot to put back.
  struct Chore {
    VertexId vertex;
    std::uint32_t slot;
    std::size_t value;
  };

  void pass(Bytes text, Span match);
  bool follow(VertexId id, Bytes text, std::size_t at, char32_t character);

  const Source& source_;
  Graph graph_;
  std::vector<std::size_t> slots_;
  // If paths times slots would be too many, each pass keeps only so many slots, from `first_slot_` on.
  std::size_t width_;
  std::size_t first_slot_ = 0;
  std::vector<std::uint64_t> visits_;
  std::uint64_t round_ = 0;
  Paths current_;
  Paths next_;
  std::vector<std::size_t> carried_;
  std::vector<Chore> chores_;
};

}  // namespace arden::regex::find
