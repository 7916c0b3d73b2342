// The equations of results.cpp again, one small move at a time. A move takes the first task off the agenda, and may
// put others in its place.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>

#include "reference/matching/memo/outcome.h"
#include "reference/matching/memo/point.h"

namespace arden::reference::matching::memo {

struct Move {
  Point to;
  Effect effect;
  std::uint32_t new_tasks = 0;
};

class Moves {
 public:
  // `best_from` answers for the body of a look-around or an atomic part.
  Moves(const Problem& problem, const Outcomes& outcomes, std::function<Outcome(const Point&)> best_from);

  // The point from which all that is left is to match `term`.
  Point start(const Term& term, Position at, RecallId recall = RecallId::blank);

  // How many ways lead on from a point whose agenda is not empty. With more than one it is a choice.
  std::uint32_t ways(const Point& from) const;
  // They are numbered in order of preference. A way that fails at once gives nothing.
  std::optional<Move> take(const Point& from, std::uint32_t way);

  void set_anchor(Position anchor) { subject_.anchor = anchor; }
  std::size_t bytes_of_recalls() const { return recalls_.bytes(); }
  void forget_recalls() { recalls_ = Recalls(problem_.groups); }
  std::size_t bytes() const { return agendas_.bytes() + recalls_.bytes(); }

 private:
  Move with_task(Move move, const Task& task);
  std::optional<Move> moved(Move move, std::optional<Position> to) const;
  Move marked(Move move, const Effect& effect, const std::function<void(Recall&)>& change);

  Move enter_sequence(Move move, const Task& task);
  Move enter_group(Move move, const Term& group);
  Move leave_group(Move move, const Term& group);
  std::optional<Move> pass_atomic(Move move, const Term& atomic);
  std::optional<Move> pass_look(Move move, const Term& look);
  Outcome best_ending_at(const Point& point, const Term& look);
  Move with_inner_marks(Move move, const Outcome& inner);
  Move enter_round(Move move, const Task& task, std::uint32_t way);
  std::optional<Move> leave_round(Move move, const Task& task);

  const Problem& problem_;
  const Outcomes& outcomes_;
  std::function<Outcome(const Point&)> best_from_;
  Subject subject_;
  std::set<GroupId> named_;
  Agendas agendas_;
  Recalls recalls_;
};

}  // namespace arden::reference::matching::memo
