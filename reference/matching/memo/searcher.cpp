#include "reference/matching/memo/searcher.h"

#include "reference/budget.h"

namespace arden::reference::matching::memo {
namespace {

constexpr std::size_t most_bytes = std::size_t{1} << 30;
constexpr std::size_t bytes_worth_freeing = std::size_t{1} << 20;

}  // namespace

Searcher::Searcher(const Problem& problem, Memory memory)
    : problem_(problem),
      memory_(memory),
      is_longest_(problem.rules.order == Order::longest),
      outcomes_(problem.groups),
      moves_(problem, outcomes_, [this](const Point& point) { return best_from(point); }) {
  for (const Term* part : subterms_of(problem.term)) {
    if (const auto* assertion = part->as<Assertion>()) uses_anchor_ |= assertion->uses_anchor;
    if (const auto* look = part->as<Look>()) runs_leftwards_ |= look->behind && !look->steps_back;
  }
}

std::optional<Groups> Searcher::search(const Goal& goal) {
  from_ = goal.from;
  of_this_search_ = {};
  moves_.set_anchor(goal.anchor);
  const auto end = static_cast<Position>(problem_.text.size());
  const bool whole = goal.wanted == Goal::Wanted::whole;
  for (Position start = goal.from; start <= (whole ? goal.from : end); ++start) {
    make_room(start);
    Point point = moves_.start(problem_.term, start);
    if (whole) point.target = end;
    if (goal.wanted == Goal::Wanted::past_from && start == goal.from) point.empty_rounds = 1;
    const Outcome outcome = best_from(point);
    if (!outcome.is_match()) continue;
    Groups groups(problem_.groups);
    outcomes_.apply(outcome.marks, groups);
    groups[index_of(GroupId::whole)] = Stretch{start, outcome.end};
    return groups;
  }
  return std::nullopt;
}

Outcome Searcher::best_from(const Point& point) {
  const std::size_t outer_choices = choices_.size();
  const std::size_t outer_steps = steps_.size();
  Outcome outcome = follow(point);
  while (choices_.size() > outer_choices) {
    OpenChoice& choice = choices_.back();
    outcome = retrace(outcome, choice.steps_before);
    if (outcome.is_match() && (!choice.best.is_match() || outcomes_.is_longer(outcome.starts, choice.best.starts))) {
      choice.best = outcome;
    }
    if (++choice.way < moves_.ways(choice.point) && (is_longest_ || !choice.best.is_match())) {
      outcome = follow(take(choice.point, choice.way));
    } else {
      outcome = choice.best;
      if (choice.entry != nullptr) *choice.entry = outcome;
      choices_.pop_back();
    }
  }
  return retrace(outcome, outer_steps);
}

// Goes the first way at each new choice, up to a point whose outcome is known.
Outcome Searcher::follow(std::optional<Point> point) {
  for (; point; point = take(*point, 0)) {
    if (point->agenda == Agendas::Id::empty) {
      if (point->empty_rounds > 0 || (point->target != nowhere && point->target != point->at)) return {};
      return {.end = point->at, .starts = is_longest_ ? outcomes_.starting_at(point->at, {}) : StartsId::empty};
    }
    if (moves_.ways(*point) == 1) continue;
    std::optional<Outcome>* entry = entry_for(*point);
    if (entry != nullptr && *entry) return **entry;
    if (entry != nullptr) *entry = Outcome{};
    choices_.push_back({.point = *point, .steps_before = steps_.size(), .entry = entry});
  }
  return {};
}

std::optional<Outcome>* Searcher::entry_for(const Point& choice) {
  if (memory_ == Memory::none) return nullptr;
  // Where the last match ended, a path may have died only because it came round to a choice of that match.
  const bool is_passing = uses_anchor_ || (problem_.rules.order == Order::choices && choice.at == from_);
  return &(is_passing ? of_this_search_ : table_).entry(choice);
}

std::optional<Point> Searcher::take(const Point& from, std::uint32_t way) {
  spend();
  if (++moves_made_ % 1024 == 0) check_memory();
  const std::optional<Move> move = moves_.take(from, way);
  if (!move) return std::nullopt;
  if (is_longest_ || !move->effect.is_none()) steps_.push_back({move->effect, from.at, move->new_tasks});
  return move->to;
}

// From the outcome after the last step to the outcome before an earlier one.
Outcome Searcher::retrace(Outcome outcome, std::size_t steps_left) {
  for (; steps_.size() > steps_left; steps_.pop_back()) {
    if (!outcome.is_match()) continue;
    const Step& step = steps_.back();
    outcome.marks = outcomes_.after(step.effect, outcome.marks);
    if (!is_longest_) continue;
    outcome.starts = outcomes_.starting_at(step.from, outcomes_.without_first(step.new_tasks, outcome.starts));
  }
  return outcome;
}

// Between two starts no path is open, so whatever is forgotten can be worked out again.
void Searcher::make_room(Position start) {
  if (moves_.bytes_of_recalls() > 16 * bytes_worth_freeing) {
    moves_.forget_recalls();
    table_ = {};
    of_this_search_ = {};
  }
  if (runs_leftwards_ || table_.bytes() < 2 * bytes_kept_ + bytes_worth_freeing) return;
  table_.forget_before(start);
  bytes_kept_ = table_.bytes();
}

void Searcher::check_memory() const {
  const std::size_t path = steps_.size() * sizeof(Step) + choices_.size() * sizeof(OpenChoice);
  if (path + table_.bytes() + of_this_search_.bytes() + outcomes_.bytes() + moves_.bytes() > most_bytes) {
    throw OutOfBudget("the reference would need more than 1 GiB");
  }
}

}  // namespace arden::reference::matching::memo
