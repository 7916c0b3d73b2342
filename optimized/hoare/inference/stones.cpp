#include "optimized/hoare/inference/stones.h"

#include <algorithm>
#include <set>
#include <utility>

#include "optimized/hoare/inference/stone.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Statement;

// Z3 takes a shorter run at once, and faster.
constexpr std::size_t shortest_long_run = 10;
constexpr std::size_t branches_between_stones = 3;
constexpr std::size_t most_variables_of_a_stone = 6;
constexpr std::size_t most_conjuncts_of_a_stone = 16;

void find_long_runs(const syntax::Block& block, std::set<const Statement*>& found) {
  std::vector<const Statement*> run;
  const auto end_run = [&] {
    for (std::size_t i = 1; i < run.size() && run.size() >= shortest_long_run; i += branches_between_stones) {
      found.insert(run[i]);
    }
    run.clear();
  };
  for (const Statement& statement : block) {
    if (statement.form == Statement::Form::branch) run.push_back(&statement);
    if (statement.form == Statement::Form::assertion || statement.form == Statement::Form::loop) end_run();
    find_long_runs(statement.body, found);
    find_long_runs(statement.otherwise, found);
  }
  end_run();
}

// Places in the program are positions of members, which follow the text.
class StoneLayer {
 public:
  explicit StoneLayer(const Inquiry& inquiry) : inquiry_(inquiry), encoding_(inquiry.encoding) {
    for (std::size_t position = encoding_.members.size(); position-- > 0;) note_member(position);
    for (const auto& [name, life] : lives_) {
      if (inquiry.program.variables.at(name) == syntax::Sort::integer) births_.emplace(life.first, name);
    }
    for (const Passage& passage : inquiry.stretches.passages) ways_[passage.to].push_back(&passage);
  }

  // Points must come in the order of the text.
  const Stone* lay(PointId point) {
    const std::size_t position = encoding_[point].outgoing.front();
    Expressions aims;
    add_conjuncts(*goals_.at(point), aims);
    if (aims.size() > most_conjuncts_of_a_stone) return nullptr;
    const Frame frame = frame_at(position, *goals_.at(point));
    std::optional<Stone> stone = lay_stone(inquiry_, ways_[point], stones_, frame, conjectures(point, aims, position));
    return stone ? &(stones_[point] = std::move(*stone)) : nullptr;
  }

 private:
  struct Life {
    std::size_t first;
    std::size_t last;
  };

  // Going backwards.
  void note_member(std::size_t position) {
    const Member& member = encoding_.members[position];
    const auto mention = [&](const syntax::Expression& expression) {
      for (const std::string& name : variables_in(inquiry_.program, expression)) {
        lives_.try_emplace(name, Life{position, position}).first->second.first = position;
      }
    };
    for (const PointId end : {member.from, member.to}) {
      if (encoding_[end].assertion) mention(*encoding_[end].assertion);
    }
    for (const Guard& guard : member.guards) mention(*guard.condition);
    if (member.assignment) {
      mention(member.assignment->target);
      mention(member.assignment->value);
    }
    const Point& end = encoding_[member.to];
    goals_.try_emplace(member.from, end.assertion && !end.open ? end.assertion : goals_.at(member.to));
  }

  Frame frame_at(std::size_t position, const syntax::Expression& goal) {
    for (; !births_.empty() && births_.begin()->first < position; births_.erase(births_.begin())) {
      living_.insert(births_.begin()->second);
    }
    Expressions terms;
    const std::set<std::string> wanted = variables_in(inquiry_.program, goal);
    for (const std::string& name : wanted) {
      if (living_.contains(name) && terms.size() < most_variables_of_a_stone)
        terms.push_back(variable_expression(name));
    }
    for (auto name = living_.begin(); name != living_.end() && terms.size() < most_variables_of_a_stone;) {
      if (lives_.at(*name).last < position) {
        name = living_.erase(name);
      } else if (const std::string& other = *name++; !wanted.contains(other)) {
        terms.push_back(variable_expression(other));
      }
    }
    Frame frame(terms);
    for (const syntax::Expression& term : terms) frame.bound(Linear(term));
    visit_parts(goal, [&](const syntax::Expression& part) {
      if (compares_integers(inquiry_.program, part)) frame.bound(Linear::gap_of(part));
    });
    return frame;
  }

  // What is aimed at, and what is known so far of variables that are still to be used.
  Expressions conjectures(PointId point, Expressions aims, std::size_t position) {
    Expressions carried;
    for (const Passage* way : ways_[point]) {
      const bool is_stone = encoding_[way->from].open;
      add_conjuncts(is_stone ? all_of(stones_.at(way->from).conjectures) : *encoding_[way->from].assertion, carried);
    }
    for (syntax::Expression& fact : carried) {
      const auto is_used = [&](const std::string& name) { return lives_.at(name).last >= position; };
      if (aims.size() < 2 * most_conjuncts_of_a_stone && std::ranges::count(aims, fact) == 0 &&
          std::ranges::any_of(variables_in(inquiry_.program, fact), is_used)) {
        aims.push_back(std::move(fact));
      }
    }
    return aims;
  }

  const Inquiry& inquiry_;
  const Encoding& encoding_;
  std::map<std::string, Life> lives_;
  std::multimap<std::size_t, std::string> births_;  // of the integer variables that are yet to be mentioned
  std::set<std::string> living_;
  std::map<PointId, const syntax::Expression*> goals_;  // the next assertion
  std::map<PointId, std::vector<const Passage*>> ways_;
  std::map<PointId, Stone> stones_;
};

}  // namespace

std::map<PointId, syntax::Expression> stepping_stones(const syntax::Program& program, const Encoding& encoding,
                                                      Prover& prover) {
  std::set<const Statement*> branches;
  find_long_runs(program.body, branches);
  if (branches.empty()) return {};

  const syntax::Expression unknown = all_of({});
  Encoding opened = encoding;
  std::map<std::size_t, PointId> places;
  for (std::size_t i = 0; i < opened.points.size(); ++i) {
    Point& point = opened.points[i];
    point.open = branches.contains(point.next);
    if (!point.open) continue;
    point.assertion = &unknown;
    places[point.outgoing.front()] = static_cast<PointId>(i);
  }
  const Inquiry inquiry{program, opened, prover, Clock::now() + prover.time_left() / 2, stretches_of(program, opened)};
  StoneLayer layer(inquiry);
  std::map<PointId, syntax::Expression> stones;
  for (const auto& [position, point] : places) {
    const Stone* stone = layer.lay(point);
    if (!stone) return {};
    stones[point] = all_of(stone->facts);
    stones[point].span = opened[point].next->span;
  }
  return stones;
}

}  // namespace arden::optimized::hoare
