// A list is never built before it is needed. `results(x, s, then)` hands the results of x from s to `then` one by one,
// and stops as soon as `then` says true. So "a, then b" reads `a || b`, and the empty list reads `false`.
#include "reference/matching/results.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <span>

#include "reference/budget.h"

namespace arden::reference::matching {
namespace {

struct State {
  Position at = 0;
  Groups groups;
};

using Then = std::function<bool(const State&)>;
using List = std::function<bool(const Then&)>;

State placed(State s, Position at) {
  s.at = at;
  return s;
}

State with_group(State s, GroupId group, std::optional<Stretch> stretch) {
  s.groups[index_of(group)] = stretch;
  return s;
}

State without_groups_of(const Term& x, State s) {
  for (std::size_t group = x.first_group; group < x.end_of_groups; ++group) s.groups[group].reset();
  return s;
}

std::optional<State> first_of(const List& list) {
  std::optional<State> first;
  list([&](const State& t) {
    first = t;
    return true;
  });
  return first;
}

class Definition {
 public:
  Definition(const Problem& problem, Position anchor) : problem_(problem), subject_{problem.text, anchor} {}

  // clang-format off
  bool results(const Term& x, const State& s, const Then& then) {
    spend(1 + s.groups.size() / 8);
    const auto moved = [&](std::optional<Position> to) { return to && then(placed(s, *to)); };
    return visit(x,
        // s moved over the next character, if that fits
        [&](const Character& c) { return moved(moved_over(c, problem_.text, s.at)); },
        // s moved over a copy of the group's text
        [&](const Backreference& b) { return moved(moved_over(b, problem_, s.groups, s.at)); },
        // s, if it holds
        [&](const Assertion& a) { return a.holds(subject_, s.at) && then(s); },
        [&](const Sequence&) { return sequence(x.parts, s, then); },
        [&](const Alternation&) { return alternation(x, s, then); },
        [&](const Group& g) { return group(g.id, x.body(), s, then); },
        [&](const Atomic&) { return atomic(x.body(), s, then); },
        [&](const Look&) { return look(x, s, then); },
        [&](const Repeat&) { return round(x, 1, s, then); });
  }
  // clang-format on

 private:
  // xy: for each result of x, those of y from there. xyz is x(?:yz).
  bool sequence(std::span<const Term> parts, const State& s, const Then& then) {
    if (parts.empty()) return then(s);
    return in_order(then, [&](const Then& next) {
      return results(parts.front(), s, [&](const State& t) { return sequence(parts.subspan(1), t, next); });
    });
  }

  // x|y: those of x, then those of y.
  bool alternation(const Term& choice, const State& s, const Then& then) {
    return may_choose(choice, s) && in_order(then, [&](const Then& next) {
             return std::ranges::any_of(choice.parts, [&](const Term& x) { return results(x, s, next); });
           });
  }

  // (x): those of x, each with the group set to what x passed over.
  bool group(GroupId id, const Term& x, const State& s, const Then& then) {
    return results(x, problem_.rules.unsetting == Unsetting::on_entry ? with_group(s, id, std::nullopt) : s,
                   [&](const State& t) { return then(with_group(t, id, stretch_between(s.at, t.at))); });
  }

  // (?>x): the first of x.
  bool atomic(const Term& x, const State& s, const Then& then) {
    const std::optional<State> t = first_of([&](const Then& next) { return results(x, s, next); });
    return t && then(*t);
  }

  // (?=x) and (?<=x): the first of x, put back at s. (?!x) and (?<!x): s, if x has none.
  bool look(const Term& around, const State& s, const Then& then) {
    const Look& form = *around.as<Look>();
    const std::optional<State> t = first_of([&](const Then& next) {
      return form.steps_back ? ending_at(s, around.parts, next) : results(around.body(), s, next);
    });
    return form.negated ? !t && then(s) : t && then(placed(*t, s.at));
  }

  // For each branch, and each start from the farthest on, those of its results that end at s.
  bool ending_at(const State& s, std::span<const Term> branches, const Then& then) {
    return std::ranges::any_of(branches, [&](const Term& x) {
      return std::ranges::any_of(starts_behind(x, s.at), [&](Position start) {
        return results(x, placed(s, start), [&](const State& t) { return t.at == s.at && then(t); });
      });
    });
  }

  // R(n, s), which is round n of x{lo,hi} and all that follow it.
  bool round(const Term& loop, std::uint32_t n, const State& s, const Then& then) {
    const Repeat& repeat = *loop.as<Repeat>();
    if (repeat.hi && n > *repeat.hi) return then(s);
    return in_order(then, [&](const Then& next) {
      if (n <= repeat.lo) return more(loop, n, s, next);
      if (!may_choose(loop, s)) return false;
      return repeat.lazy ? next(s) || more(loop, n, s, next) : more(loop, n, s, next) || next(s);
    });
  }

  // R(n + 1, t) for each result t of x, unless the round was empty and the flavor has a rule for that.
  bool more(const Term& loop, std::uint32_t n, const State& s, const Then& then) {
    const Repeat& repeat = *loop.as<Repeat>();
    const Term& x = loop.body();
    const EmptyRound if_empty = empty_round(problem_.rules, n, repeat.lo, repeat.hi);
    const bool unsets = problem_.rules.unsetting == Unsetting::each_round;
    return results(x, unsets ? without_groups_of(x, s) : s, [&](const State& t) {
      if (t.at != s.at || if_empty == EmptyRound::goes_on) return round(loop, n + 1, t, then);
      return if_empty == EmptyRound::leaves && then(t);
    });
  }

  // Order::choices: a path dies at a choice that this search has already reached at this position.
  bool may_choose(const Term& choice, const State& s) {
    return problem_.rules.order != Order::choices || reached_.emplace(&choice, s.at).second;
  }

  // Order::longest: a list keeps its first result for each position, and is sorted with the farthest first.
  bool in_order(const Then& then, const List& list) const {
    if (problem_.rules.order != Order::longest) return list(then);
    std::map<Position, State, std::greater<>> firsts;
    list([&](const State& t) {
      spend(1 + t.groups.size() / 8);
      firsts.try_emplace(t.at, t);
      return false;
    });
    return std::ranges::any_of(firsts, [&](const auto& first) { return then(first.second); });
  }

  const Problem& problem_;
  Subject subject_;
  std::set<std::pair<const Term*, Position>> reached_;
};

}  // namespace

std::optional<Groups> search_by_definition(const Problem& problem, const Goal& goal) {
  Definition definition(problem, goal.anchor);
  const auto is_wanted = [&](const State& t) {
    if (goal.wanted == Goal::Wanted::whole) return t.at == problem.text.size();
    return goal.wanted == Goal::Wanted::any || t.at != goal.from;
  };
  const std::size_t last_start = goal.wanted == Goal::Wanted::whole ? goal.from : problem.text.size();
  for (Position start = goal.from; start <= last_start; ++start) {
    const std::optional<State> match = first_of([&](const Then& then) {
      return definition.results(problem.term, {start, Groups(problem.groups)},
                                [&](const State& t) { return is_wanted(t) && then(t); });
    });
    if (match) return with_group(*match, GroupId::whole, Stretch{start, match->at}).groups;
  }
  return std::nullopt;
}

}  // namespace arden::reference::matching
