#include "optimized/hoare/inference/clues.h"

#include <algorithm>
#include <utility>

#include "syntax/hoare/printer.h"

namespace arden::optimized::hoare {
namespace {

using syntax::Expression;
using syntax::Operator;

// Variables that no obligation depends on can make an invariant simpler, and join a frame while it is this small.
constexpr std::size_t roomy_frame = 6;
constexpr std::size_t largest_frame = 16;
constexpr std::size_t most_clues_of_a_kind = 24;
constexpr std::size_t most_generalizations = 300;
constexpr std::size_t most_cells = 30;
constexpr int most_residues = 5;

Expression with_variable_replaced(Expression e, const std::string& name, const Expression& replacement) {
  if (e.op == Operator::variable && e.name == name) return replacement;
  for (Expression& operand : e.operands) operand = with_variable_replaced(std::move(operand), name, replacement);
  return e;
}

Expressions by_sign(const Linear& gap) {
  const bool turn = gap.multiples().begin()->second.factor < 0;
  const Linear form = Linear().add(gap, turn ? -1 : 1);
  return {form.compared(Operator::less), form.compared(Operator::equal), form.compared(Operator::greater)};
}

Expressions by_residue(const Expression& dividend, long modulus) {
  const auto leaves = [&](long residue) {
    return applied(Operator::equal,
                   {applied(Operator::modulo, {dividend, number_expression(modulus)}), number_expression(residue)});
  };
  if (modulus > most_residues) return {leaves(0), negated(leaves(0))};
  Expressions cases;
  for (long residue = 0; residue < modulus; ++residue) cases.push_back(leaves(residue));
  return cases;
}

}  // namespace

Clues::Clues(const Inquiry& inquiry) : inquiry_(inquiry) {
  for (const Point& point : inquiry.encoding.points) {
    if (!point.assertion || point.open) continue;
    read(*point.assertion, asserted_gaps_);
    add_conjuncts(*point.assertion, asserted_);
  }
  asserted_ = without_repeats(std::move(asserted_));
  std::set<const Expression*> conditions;
  for (const Member& member : inquiry.encoding.members) {
    for (const Guard& guard : member.guards) {
      if (conditions.insert(guard.condition).second) read(*guard.condition, tested_gaps_);
    }
    if (member.assignment) read(*member.assignment);
  }
  find_live_variables();
}

void Clues::read(const Expression& expression, std::vector<Linear>& gaps) {
  visit_parts(expression, [&](const Expression& part) {
    if (part.op == Operator::number) {
      const mpz_class value(part.name);
      for (const int step : {-1, 0, 1}) thresholds_.insert({value + step, step - value});
    }
    const bool is_product = part.op == Operator::multiply && Linear(part).multiples().contains(to_text(part));
    if (is_product || part.op == Operator::call || part.op == Operator::local) is_linear_ = false;
    const bool divides = part.op == Operator::modulo || part.op == Operator::divide;
    if (divides && part.operands[1].op == Operator::number && !has_local(part)) remainders_.push_back(part);
    if (gaps.size() == most_clues_of_a_kind || !compares_integers(inquiry_.program, part)) return;
    if (Linear gap = Linear::gap_of(part); !gap.multiples().empty()) gaps.push_back(std::move(gap));
  });
}

void Clues::read(const syntax::Statement& assignment) {
  const Expression& target = assignment.target;
  assigned_.insert(target.op == Operator::cell ? target.operands[0].name : target.name);
  read(assignment.value, tested_gaps_);
  if (target.op == Operator::cell || !is_integer(inquiry_.program, target)) return;
  Linear gap = Linear(assignment.value).add(target, -1);
  if (gap.multiples().empty() && gap.constant() != 0 && strides_[target.name].size() < most_residues) {
    strides_[target.name].insert(abs(gap.constant()));
  }
  if (gap.multiples().size() > 1 && assigned_gaps_.size() < most_clues_of_a_kind) assigned_gaps_.push_back(gap);
}

void Clues::find_live_variables() {
  const Stretches& stretches = inquiry_.stretches;
  const auto note = [&](PointId point, const std::string& formula) {
    const std::size_t before = live_[point].size();
    live_[point].merge(stretches.definitions.query(formula).variables);
    return live_[point].size() > before;
  };
  for (const Hazard& hazard : stretches.hazards) note(hazard.from, hazard.broken);
  for (bool grew = true; std::exchange(grew, false);) {
    for (auto passage = stretches.passages.rbegin(); passage != stretches.passages.rend(); ++passage) {
      std::string needed = passage->taken;
      for (const std::string& name : live_[passage->to]) needed += " " + term_of_variable(name, passage->store);
      grew |= note(passage->from, needed);
    }
  }
}

Frame Clues::frame_at(PointId loop) const {
  Expressions terms;
  const auto take = [&](std::size_t room, const auto& wanted) {
    for (const auto& [name, sort] : inquiry_.program.variables) {
      if (sort == syntax::Sort::integer && terms.size() < room && wanted(name)) {
        terms.push_back(variable_expression(name));
      }
    }
  };
  take(largest_frame / 2, [&](const auto& name) { return live_at(loop).contains(name) && !is_assigned(name); });
  take(largest_frame, [&](const auto& name) { return live_at(loop).contains(name) && is_assigned(name); });
  take(roomy_frame, [&](const auto& name) { return !live_at(loop).contains(name); });

  Frame frame(terms);
  for (const Expression& term : terms) frame.bound(Linear(term));
  for (const auto* gaps : {&tested_gaps_, &asserted_gaps_, &assigned_gaps_}) {
    for (const Linear& gap : *gaps) frame.bound(gap);
  }
  for (const int sign : {-1, 1}) {
    for (auto first = terms.begin(); first != terms.end(); ++first) {
      for (auto second = first + 1; second != terms.end(); ++second) frame.bound(Linear(*first).add(*second, sign));
    }
    for (const Linear& asserted : asserted_gaps_) {
      for (const Linear& tested : tested_gaps_) frame.bound(Linear(asserted).add(tested, sign));
    }
    // Variables that move by constants stay between the lines of their slowest and their fastest ratio.
    for (auto first = terms.begin(); first != terms.end(); ++first) {
      for (auto second = first + 1; second != terms.end(); ++second) {
        if (!strides_.contains(first->name) || !strides_.contains(second->name)) continue;
        for (const mpz_class& across : strides_.at(first->name)) {
          for (const mpz_class& up : strides_.at(second->name)) {
            frame.bound(Linear().add(*first, up).add(*second, sign * across));
          }
        }
      }
    }
  }
  return frame;
}

std::vector<Expressions> Clues::splits() const {
  std::vector<Expressions> all;
  std::set<std::string> seen;
  const auto offer = [&](Expressions cases) {
    if (cases.size() > 1 && seen.insert(to_text(all_of(cases))).second) all.push_back(std::move(cases));
  };
  for (const Expression& remainder : remainders_) {
    const mpz_class modulus(remainder.operands[1].name);
    if (modulus.fits_slong_p()) offer(by_residue(remainder.operands[0], modulus.get_si()));
  }
  for (const auto* gaps : {&tested_gaps_, &asserted_gaps_}) {
    for (const Linear& gap : *gaps) offer(by_sign(gap));
  }
  // A counter that runs to 3 * n suggests a period of three.
  for (const Linear& gap : tested_gaps_) {
    for (const auto& [text, counter] : gap.multiples()) {
      for (const auto& [other, bound] : gap.multiples()) {
        const mpz_class period = abs(bound.factor);
        if (strides_.contains(text) && period <= most_residues) offer(by_residue(counter.term, period.get_si()));
      }
    }
  }
  Expressions variables;
  for (const auto& [name, sort] : inquiry_.program.variables) {
    if (sort == syntax::Sort::integer && variables.size() < largest_frame)
      variables.push_back(variable_expression(name));
  }
  for (const Expression& variable : variables) offer(by_sign(Linear(variable)));
  for (const Expression& variable : variables) offer(by_residue(variable, 2));
  // The first turn of a loop is often a case of its own.
  for (const Linear& gap : assigned_gaps_) offer(by_sign(gap));
  for (const Expression& variable : variables) offer(by_sign(Linear(variable).add(number_expression(1), -1)));
  return all;
}

Expressions Clues::cells(const std::vector<Evaluator*>& states) const {
  std::vector<Expressions> splits;
  for (const Linear& gap : tested_gaps_) {
    if (std::ranges::count(splits, by_sign(gap)) == 0) splits.push_back(by_sign(gap));
  }
  std::set<std::vector<const Expression*>> met;
  for (Evaluator* state : states) {
    std::vector<const Expression*> signs;
    for (const Expressions& split : splits) {
      const auto sign = std::ranges::find_if(split, [&](const auto& e) { return truth_in(*state, e) == true; });
      if (sign != split.end()) signs.push_back(&*sign);
    }
    if (signs.size() == splits.size() && met.size() < most_cells) met.insert(signs);
  }
  Expressions cases;
  Expressions none;
  for (const std::vector<const Expression*>& signs : met) {
    Expressions conjuncts;
    for (const Expression* sign : signs) conjuncts.push_back(*sign);
    cases.push_back(all_of(conjuncts));
    none.push_back(negated(cases.back()));
  }
  cases.push_back(all_of(none));
  return cases;
}

Expressions Clues::conjectures_at(PointId loop) const {
  const Expression& condition = condition_of_loop(inquiry_.encoding, loop);
  Expressions conjectures = asserted_;
  for (const Expression& conjunct : asserted_) {
    conjectures.push_back(applied(Operator::disjunction, {condition, conjunct}));
  }
  return conjectures;
}

Expressions Clues::generalizations() const {
  Expressions counters;
  for (const int step : {0, -1, 1}) {
    for (const auto& [name, strides] : strides_) {
      const Expression counter = variable_expression(name);
      const Operator op = step < 0 ? Operator::subtract : Operator::add;
      counters.push_back(step == 0 ? counter : applied(op, {counter, number_expression(1)}));
    }
  }
  Expressions conjectures;
  for (const Expression& counter : counters) {
    for (const Expression& conjunct : asserted_) {
      for (const std::string& name : variables_in(inquiry_.program, conjunct)) {
        if (conjectures.size() == most_generalizations) return conjectures;
        if (is_assigned(name) || !is_integer(inquiry_.program, variable_expression(name))) continue;
        conjectures.push_back(with_variable_replaced(conjunct, name, counter));
      }
    }
  }
  return conjectures;
}

}  // namespace arden::optimized::hoare
