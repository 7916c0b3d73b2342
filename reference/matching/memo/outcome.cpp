#include "reference/matching/memo/outcome.h"

#include "reference/budget.h"

namespace arden::reference::matching::memo {

MarksId Outcomes::after(const Effect& effect, MarksId later) {
  if (effect.is_none()) return later;
  spend(1 + marked_in_.size() / 16);
  ++calls_;
  for (MarksId rest = later; rest != MarksId::empty; rest = marks_.tail(rest)) {
    marked_in_[marks_.head(rest).slot] = calls_;
  }
  const auto add = [&](Mark mark) {
    if (marked_in_[mark.slot] != calls_) later = marks_.push(mark, later);
  };
  for (std::uint32_t slot = effect.first_slot; slot < effect.end_of_slots; ++slot) add({slot, effect.position});
  for (MarksId rest = effect.inner; rest != MarksId::empty; rest = marks_.tail(rest)) add(marks_.head(rest));
  return later;
}

void Outcomes::apply(MarksId marks, Groups& groups) const {
  spend(groups.size() / 8);
  std::vector<std::optional<Position>> slots(2 * groups.size());
  for (; marks != MarksId::empty; marks = marks_.tail(marks))
    slots[marks_.head(marks).slot] = marks_.head(marks).position;
  for (std::uint32_t number = 0; number < groups.size(); ++number) {
    const std::optional<Position> entry = slots[entry_slot(GroupId{number})];
    const std::optional<Position> exit = slots[exit_slot(GroupId{number})];
    if (entry && exit) groups[number] = *exit == nowhere ? std::nullopt : std::optional(stretch_between(*entry, *exit));
  }
}

StartsId Outcomes::without_first(std::uint32_t count, StartsId starts) const {
  for (; count > 0; --count) starts = starts_.tail(starts);
  return starts;
}

bool Outcomes::is_longer(StartsId left, StartsId right) const {
  bool longer = false;
  for (; left != right; left = starts_.tail(left), right = starts_.tail(right)) {
    spend();
    if (starts_.head(left) != starts_.head(right)) longer = starts_.head(left) > starts_.head(right);
  }
  return longer;
}

}  // namespace arden::reference::matching::memo
