// The memoised form of the definition, for long inputs.
//
// Only the first result is ever wanted, and the first result from a point on a path does not depend on how the path
// came there. So each choice is settled once for each position, and its outcome kept. Without backreferences a term
// has a fixed number of points at a position, and all the searches of a text together take time linear in its length,
// look-around and atomic parts included. Paths are kept on the heap: recursion goes only as deep as the term.
//
// Order::choices falls out of this: a choice counts as failed while it is being settled. Under Order::longest every
// way is tried, and the one that makes the open terms longest is kept.
#pragma once

#include <deque>
#include <optional>

#include "reference/matching/memo/moves.h"
#include "reference/matching/memo/table.h"

namespace arden::reference::matching::memo {

enum class Memory { none, full };

class Searcher {
 public:
  Searcher(const Problem& problem, Memory memory);
  Searcher(const Searcher&) = delete;
  Searcher& operator=(const Searcher&) = delete;

  // Each goal must start at or after the end of the last match.
  std::optional<Groups> search(const Goal& goal);

 private:
  // A move that has been made, as far as the outcome needs it.
  struct Step {
    Effect effect;
    Position from = 0;
    std::uint32_t new_tasks = 0;
  };

  struct OpenChoice {
    Point point;
    std::uint32_t way = 0;
    Outcome best;
    std::size_t steps_before = 0;
    std::optional<Outcome>* entry = nullptr;
  };

  Outcome best_from(const Point& point);
  Outcome follow(std::optional<Point> point);
  std::optional<Outcome>* entry_for(const Point& choice);
  std::optional<Point> take(const Point& from, std::uint32_t way);
  Outcome retrace(Outcome outcome, std::size_t steps_left);
  void make_room(Position start);
  void check_memory() const;

  const Problem& problem_;
  Memory memory_;
  bool is_longest_;
  bool uses_anchor_ = false;
  bool runs_leftwards_ = false;
  Outcomes outcomes_;
  Moves moves_;
  Table table_;
  Table of_this_search_;
  std::size_t bytes_kept_ = 0;
  std::deque<Step> steps_;
  std::deque<OpenChoice> choices_;
  Position from_ = 0;
  std::uint32_t moves_made_ = 0;
};

}  // namespace arden::reference::matching::memo
