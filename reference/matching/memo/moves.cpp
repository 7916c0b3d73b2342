#include "reference/matching/memo/moves.h"

#include <algorithm>

#include "reference/budget.h"

namespace arden::reference::matching::memo {
namespace {

using Stage = Task::Stage;

// Past some count, more rounds of an endless repeat change nothing, so they are not counted. That makes x+ go back to
// the same x and the same choice, as Order::choices needs.
std::uint32_t rounds_that_count(std::uint32_t done, const Repeat& repeat, const Rules& rules) {
  if (repeat.hi || done <= repeat.lo) return done;
  const auto rule_after = [&](std::uint32_t rounds) { return empty_round(rules, rounds + 1, repeat.lo, repeat.hi); };
  return rule_after(done) == rule_after(done - 1) ? done - 1 : done;
}

}  // namespace

Moves::Moves(const Problem& problem, const Outcomes& outcomes, std::function<Outcome(const Point&)> best_from)
    : problem_(problem),
      outcomes_(outcomes),
      best_from_(std::move(best_from)),
      subject_{problem.text},
      named_(named_groups(problem.term)),
      recalls_(problem.groups) {}

Point Moves::start(const Term& term, Position at, RecallId recall) {
  return {.agenda = agendas_.push({&term}, Agendas::Id::empty), .at = at, .recall = recall};
}

std::uint32_t Moves::ways(const Point& from) const {
  const Task& task = agendas_.head(from.agenda);
  if (task.term->is<Alternation>()) return static_cast<std::uint32_t>(task.term->parts.size());
  const auto* repeat = task.term->as<Repeat>();
  return repeat != nullptr && task.stage == Stage::enter && task.done >= repeat->lo && task.done != repeat->hi ? 2 : 1;
}

// clang-format off
std::optional<Move> Moves::take(const Point& from, std::uint32_t way) {
  const Task& task = agendas_.head(from.agenda);
  const Term& x = *task.term;
  const bool enters = task.stage == Stage::enter;
  Move move{from};
  move.to.agenda = agendas_.tail(from.agenda);
  using Result = std::optional<Move>;
  return visit(x,
      [&](const Character& c) { return moved(move, moved_over(c, problem_.text, from.at)); },
      [&](const Backreference& b) { return moved(move, moved_over(b, problem_, recalls_[from.recall].groups, from.at)); },
      [&](const Assertion& a) { return a.holds(subject_, from.at) ? Result(move) : std::nullopt; },
      [&](const Sequence&) -> Result { return enter_sequence(move, task); },
      [&](const Alternation&) -> Result { return with_task(move, {&x.parts[way]}); },
      [&](const Group&) -> Result { return enters ? enter_group(move, x) : leave_group(move, x); },
      [&](const Atomic&) { return pass_atomic(move, x); },
      [&](const Look&) { return pass_look(move, x); },
      [&](const Repeat&) -> Result { return enters ? enter_round(move, task, way) : leave_round(move, task); });
}
// clang-format on

Move Moves::with_task(Move move, const Task& task) {
  move.to.agenda = agendas_.push(task, move.to.agenda);
  ++move.new_tasks;
  return move;
}

std::optional<Move> Moves::moved(Move move, std::optional<Position> to) const {
  if (!to || *to > move.to.target) return std::nullopt;
  if (*to != move.to.at) move.to.empty_rounds = 0;
  move.to.at = *to;
  return move;
}

Move Moves::marked(Move move, const Effect& effect, const std::function<void(Recall&)>& change) {
  move.effect = effect;
  if (named_.empty() || effect.is_none()) return move;
  spend(4 + problem_.groups / 4);
  Recall recall = recalls_[move.to.recall];
  change(recall);
  for (std::uint32_t group = 0; group < problem_.groups; ++group) {
    if (named_.contains(GroupId{group})) continue;
    recall.groups[group].reset();
    recall.entered_at[group] = 0;
  }
  move.to.recall = recalls_.id_of(std::move(recall));
  return move;
}

Move Moves::enter_sequence(Move move, const Task& task) {
  const std::vector<Term>& parts = task.term->parts;
  if (task.done + 1 < parts.size()) move = with_task(move, {.term = task.term, .done = task.done + 1});
  return parts.empty() ? move : with_task(move, {&parts[task.done]});
}

Move Moves::enter_group(Move move, const Term& group) {
  const GroupId id = group.as<Group>()->id;
  move = with_task(with_task(move, {&group, Stage::leave}), {&group.body()});
  return marked(move, {entry_slot(id), entry_slot(id) + 1, move.to.at}, [&](Recall& recall) {
    recall.entered_at[index_of(id)] = move.to.at;
    if (problem_.rules.unsetting == Unsetting::on_entry) recall.groups[index_of(id)].reset();
  });
}

Move Moves::leave_group(Move move, const Term& group) {
  const GroupId id = group.as<Group>()->id;
  return marked(move, {exit_slot(id), exit_slot(id) + 1, move.to.at}, [&](Recall& recall) {
    recall.groups[index_of(id)] = stretch_between(std::exchange(recall.entered_at[index_of(id)], 0), move.to.at);
  });
}

std::optional<Move> Moves::pass_atomic(Move move, const Term& atomic) {
  const Outcome inner = best_from_(start(atomic.body(), move.to.at, move.to.recall));
  return inner.is_match() ? moved(with_inner_marks(move, inner), inner.end) : std::nullopt;
}

std::optional<Move> Moves::pass_look(Move move, const Term& look) {
  const Look& form = *look.as<Look>();
  const Outcome inner =
      form.steps_back ? best_ending_at(move.to, look) : best_from_(start(look.body(), move.to.at, move.to.recall));
  if (inner.is_match() == form.negated) return std::nullopt;
  return with_inner_marks(move, inner);
}

Outcome Moves::best_ending_at(const Point& point, const Term& look) {
  for (const Term& branch : look.parts) {
    for (const Position position : starts_behind(branch, point.at)) {
      Point from = start(branch, position, point.recall);
      from.target = point.at;
      if (const Outcome outcome = best_from_(from); outcome.is_match()) return outcome;
    }
  }
  return {};
}

Move Moves::with_inner_marks(Move move, const Outcome& inner) {
  return marked(move, {.inner = inner.marks}, [&](Recall& recall) { outcomes_.apply(inner.marks, recall.groups); });
}

Move Moves::enter_round(Move move, const Task& task, std::uint32_t way) {
  const Repeat& repeat = *task.term->as<Repeat>();
  const Term& x = task.term->body();
  if (task.done == repeat.hi || (task.done >= repeat.lo && (way == 0) == repeat.lazy)) return move;

  const Rules& rules = problem_.rules;
  const EmptyRound if_empty =
      x.least > 0 ? EmptyRound::goes_on : empty_round(rules, task.done + 1, repeat.lo, repeat.hi);
  if (if_empty != EmptyRound::goes_on) ++move.to.empty_rounds;
  move = with_task(move, {task.term, Stage::leave, if_empty, rounds_that_count(task.done + 1, repeat, rules)});
  move = with_task(move, {&x});
  if (rules.unsetting != Unsetting::each_round || x.end_of_groups == 0) return move;
  return marked(move, {entry_slot(GroupId{x.first_group}), entry_slot(GroupId{x.end_of_groups})}, [&](Recall& recall) {
    std::fill(recall.groups.begin() + x.first_group, recall.groups.begin() + x.end_of_groups, std::nullopt);
  });
}

std::optional<Move> Moves::leave_round(Move move, const Task& task) {
  if (task.if_empty == EmptyRound::goes_on || move.to.empty_rounds == 0) {
    return with_task(move, {.term = task.term, .done = task.done});
  }
  --move.to.empty_rounds;
  return task.if_empty == EmptyRound::leaves ? std::optional(move) : std::nullopt;
}

}  // namespace arden::reference::matching::memo
