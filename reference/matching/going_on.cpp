#include "reference/matching/going_on.h"

#include "reference/budget.h"

namespace arden::reference::matching {
namespace {

Goal goal_after(Stretch last, GoingOn rule) {
  const Position e = last.end;
  if (last.start != e) return {.from = e, .anchor = e};
  if (rule == GoingOn::longer) return {.from = e, .anchor = e, .wanted = Goal::Wanted::past_from};
  return {.from = e + 1, .anchor = rule == GoingOn::step_behind_g ? e : e + 1};
}

}  // namespace

std::vector<Groups> matches_from(const Problem& problem, Goal goal, bool all, const SearchFunction& search) {
  std::vector<Groups> matches;
  std::optional<Stretch> last;
  while (goal.from <= problem.text.size()) {
    std::optional<Groups> match = search(goal);
    if (!match) break;
    spend(match->size());
    const Stretch whole = *match->front();
    const bool touches_last = last && whole.end == last->end;
    if (!touches_last || problem.rules.going_on != GoingOn::step_apart) matches.push_back(std::move(*match));
    if (!all) break;
    last = whole;
    goal = goal_after(whole, problem.rules.going_on);
  }
  return matches;
}

}  // namespace arden::reference::matching
