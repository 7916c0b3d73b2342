// What the best path from a point comes to. It is put together backwards, from the end of the path.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "reference/matching/memo/lists.h"
#include "reference/matching/memo/point.h"

namespace arden::reference::matching::memo {

// Each group has two slots, for where it was last entered and left. `nowhere` in them unsets it.
constexpr std::uint32_t entry_slot(GroupId group) { return 2 * static_cast<std::uint32_t>(group); }
constexpr std::uint32_t exit_slot(GroupId group) { return entry_slot(group) + 1; }

struct Mark {
  std::uint32_t slot = 0;
  Position position = nowhere;
};
using MarksId = Lists<Mark>::Id;
using StartsId = Lists<Position>::Id;

struct Outcome {
  Position end = nowhere;             // nowhere if every path fails
  MarksId marks = MarksId::empty;     // the last for each slot
  StartsId starts = StartsId::empty;  // Order::longest: where each task of the agenda starts, and then the end

  bool is_match() const { return end != nowhere; }
};

// What one move does to the groups: it puts `position` in some slots, or takes over the marks of an inner path.
struct Effect {
  std::uint32_t first_slot = 0;
  std::uint32_t end_of_slots = 0;
  Position position = nowhere;
  MarksId inner = MarksId::empty;

  bool is_none() const { return first_slot >= end_of_slots && inner == MarksId::empty; }
};

class Outcomes {
 public:
  explicit Outcomes(std::size_t groups) : marked_in_(2 * groups) {}

  // The marks of a path that has this effect and then those marks.
  MarksId after(const Effect& effect, MarksId later);
  // Puts the marks into `groups`. Those without marks stay as they are.
  void apply(MarksId marks, Groups& groups) const;

  StartsId starting_at(Position start, StartsId later) { return starts_.push(start, later); }
  StartsId without_first(std::uint32_t count, StartsId starts) const;
  // POSIX's order. Of the terms that are open at a choice, the outermost that ends differently decides.
  bool is_longer(StartsId left, StartsId right) const;

  std::size_t bytes() const { return marks_.bytes() + starts_.bytes(); }

 private:
  Lists<Mark> marks_;
  Lists<Position> starts_;
  std::vector<std::uint64_t> marked_in_;  // for each slot, the last call of after() that saw a mark for it
  std::uint64_t calls_ = 0;
};

}  // namespace arden::reference::matching::memo
