#include "optimized/hoare/encoding.h"

#include <optional>
#include <utility>

namespace arden::optimized::hoare {
namespace {

using syntax::Claim;
using syntax::Statement;
using syntax::Term;

class Encoder {
 public:
  Encoding run(const syntax::Program& program) && {
    const PointId pre = new_point(&program.precondition);
    const PointId post = new_point(&program.postcondition);
    point(pre).test = new_test();
    std::vector<Term> factors = {test_of(literal(point(pre).test, true))};
    sequence({pre}, program.body, {post, Obligation::Kind::postcondition}, factors);
    point(post).test = new_test();
    factors.push_back(test_of(literal(point(post).test, false)));

    syntax::KatProblem problem{is_zero(std::move(factors))};
    for (std::size_t i = 0; i < members_.size(); ++i) {
      Claim assumption = assumption_of(members_[i], actions_[i]);
      if (assumption.left != assumption.right) problem.assumptions.push_back(std::move(assumption));
    }
    return {std::move(points_), std::move(members_), std::move(problem)};
  }

 private:
  // The b and the c of Gen(b, P, c).
  struct Start {
    PointId point;
    std::vector<Guard> guards;
  };
  struct Goal {
    PointId point;
    Obligation::Kind kind;
  };

  static syntax::Condition literal(const std::string& test, bool holds) {
    return holds ? syntax::test_named(test) : negation_of(syntax::test_named(test));
  }

  static Claim is_zero(std::vector<Term> factors) {
    return {product_of(std::move(factors)), Claim::Relation::equal, test_of(syntax::constant(false))};
  }

  Point& point(PointId id) { return points_[static_cast<std::size_t>(id)]; }
  std::string new_test() { return "t" + std::to_string(test_count_++); }

  PointId new_point(const syntax::Expression* assertion, const Statement* next = nullptr) {
    points_.push_back({assertion, next, next && next->lacks_invariant});
    return static_cast<PointId>(points_.size() - 1);
  }

  // The point just before a statement.
  Goal entry_of(const Statement& statement) {
    if (statement.form == Statement::Form::loop) {
      return {new_point(&statement.invariant, &statement), Obligation::Kind::invariant_on_entry};
    }
    const bool written = statement.form == Statement::Form::assertion;
    return {new_point(written ? &statement.condition : nullptr, &statement), Obligation::Kind::assertion};
  }

  void add(const Start& from, const Goal& to, const Statement* assignment = nullptr) {
    point(from.point).outgoing.push_back(members_.size());
    members_.push_back({from.point, from.guards, assignment, to.point, to.kind});
    actions_.push_back(assignment ? "p" + std::to_string(++action_count_) : "");
  }

  // Adds Gen(from, block, to) to Γ, and the block's term to `factors`.
  void sequence(Start from, const syntax::Block& block, const Goal& to, std::vector<Term>& factors) {
    std::optional<PointId> reached;  // where the last command ends
    for (std::size_t i = 0; i < block.size(); ++i) {
      const Statement& statement = block[i];
      if (!reached && (statement.form == Statement::Form::assertion || statement.form == Statement::Form::loop)) {
        const Goal entry = entry_of(statement);
        add(from, entry);
        reached = entry.point;
      }
      if (reached) {
        // As in the paper, an invariant that is also asserted just before its loop is one test.
        const bool repeated = statement.form == Statement::Form::loop && !statement.lacks_invariant && i > 0 &&
                              block[i - 1].form == Statement::Form::assertion &&
                              block[i - 1].condition == statement.invariant;
        point(*reached).test = repeated ? point(from.point).test : new_test();
        from = {*std::exchange(reached, std::nullopt)};
      }
      if (statement.form == Statement::Form::assertion) continue;
      const Goal next = i + 1 < block.size() ? entry_of(block[i + 1]) : to;
      command(from, statement, next, factors);
      reached = next.point;
    }
    if (!reached) add(from, to);
  }

  void command(const Start& from, const Statement& statement, const Goal& to, std::vector<Term>& factors) {
    if (statement.form == Statement::Form::skip) return add(from, to);
    if (statement.form == Statement::Form::assignment) {
      add(from, to, &statement);
      factors.push_back(syntax::action_named(actions_.back()));
      return;
    }
    const std::string test = new_test();
    const auto arm = [&](bool holds, const syntax::Block& block, const Goal& end) {
      Start start = from;
      start.guards.push_back({&statement.condition, test, holds});
      std::vector<Term> inner = {test_of(literal(test, holds))};
      sequence(std::move(start), block, end, inner);
      return product_of(std::move(inner));
    };
    if (statement.form == Statement::Form::branch) {
      factors.push_back(syntax::sum_of({arm(true, statement.body, to), arm(false, statement.otherwise, to)}));
    } else {
      factors.push_back(star_of(arm(true, statement.body, {from.point, Obligation::Kind::invariant_kept})));
      factors.push_back(arm(false, {}, to));
    }
  }

  Claim assumption_of(const Member& member, const std::string& action) {
    std::vector<syntax::Condition> premises = {literal(point(member.from).test, true)};
    for (const Guard& guard : member.guards) premises.push_back(literal(guard.test, guard.holds));
    const Term before = test_of(conjunction_of(std::move(premises)));
    const std::string& after = point(member.to).test;
    if (action.empty()) return {before, Claim::Relation::at_most, test_of(literal(after, true))};
    return is_zero({before, syntax::action_named(action), test_of(literal(after, false))});
  }

  std::vector<Point> points_;
  std::vector<Member> members_;
  std::vector<std::string> actions_;  // of each member
  std::size_t test_count_ = 0;
  std::size_t action_count_ = 0;
};

}  // namespace

Encoding encode(const syntax::Program& program) { return Encoder().run(program); }

}  // namespace arden::optimized::hoare
