#include "optimized/kat/assumptions.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <utility>

#include "syntax/kat/printer.h"

namespace arden::optimized::kat {
namespace {

using syntax::Condition;
using syntax::Term;

bool is_literally(const Condition& condition, bool value) {
  const auto* constant = condition.as<syntax::Constant>();
  return constant && constant->value == value;
}

bool is_literally(const Term& term, bool value) {
  const auto* test = term.as<syntax::Test>();
  return test && is_literally(test->condition, value);
}

// Nothing if the term has an action.
std::optional<Condition> as_test(const Term& term) {
  if (const auto* test = term.as<syntax::Test>()) return test->condition;
  if (term.is<syntax::Action>()) return std::nullopt;
  if (const auto* star = term.as<syntax::Star>()) {
    return as_test(star->body) ? std::optional(syntax::constant(true)) : std::nullopt;
  }
  const auto* sum = term.as<syntax::Sum>();
  std::vector<Condition> operands;
  for (const Term& operand : sum ? sum->terms : term.as<syntax::Product>()->terms) {
    std::optional<Condition> test = as_test(operand);
    if (!test) return std::nullopt;
    operands.push_back(*std::move(test));
  }
  return sum ? syntax::disjunction_of(std::move(operands)) : syntax::conjunction_of(std::move(operands));
}

// A product of tests, as the list of its conjuncts.
struct Tests {
  std::vector<Condition> conjuncts;

  void add(const Condition& condition) {
    if (const auto* conjunction = condition.as<syntax::And>()) {
      for (const Condition& operand : conjunction->operands) add(operand);
    } else if (!is_literally(condition, true)) {
      conjuncts.push_back(condition);
    }
  }

  Condition whole() const { return syntax::conjunction_of(conjuncts); }

  bool repeats(const Tests& other) const {
    absl::flat_hash_set<std::string> own;
    for (const Condition& conjunct : conjuncts) own.insert(syntax::to_text(conjunct));
    return std::ranges::all_of(other.conjuncts, [&](const Condition& c) { return own.contains(syntax::to_text(c)); });
  }

  Tests without(const Tests& other) const {
    Tests result = *this;
    result.conjuncts.push_back(syntax::negation_of(other.whole()));
    return result;
  }
};

// One side of an assumption: a program between two tests. With no program, every test is in `entry`.
struct Guarded {
  Tests entry;
  std::vector<Term> program;
  Tests exit;

  static Guarded of(const Term& side) {
    Guarded guarded;
    std::vector<Term> after_last_action;
    guarded.read(side, after_last_action);
    for (const Term& factor : after_last_action) guarded.exit.add(*as_test(factor));
    return guarded;
  }

  void read(const Term& term, std::vector<Term>& after_last_action) {
    if (const auto* product = term.as<syntax::Product>()) {
      for (const Term& factor : product->terms) read(factor, after_last_action);
    } else if (const std::optional<Condition> test = as_test(term); !test) {
      program.insert(program.end(), after_last_action.begin(), after_last_action.end());
      program.push_back(term);
      after_last_action.clear();
    } else if (program.empty()) {
      entry.add(*test);
    } else if (!is_literally(term, true)) {
      after_last_action.push_back(term);
    }
  }

  Term term() const {
    std::vector<Term> factors;
    if (!entry.conjuncts.empty()) factors.push_back(syntax::test_of(entry.whole()));
    factors.insert(factors.end(), program.begin(), program.end());
    if (!exit.conjuncts.empty()) factors.push_back(syntax::test_of(exit.whole()));
    return syntax::product_of(std::move(factors));
  }

  // The p of `b p`.
  const syntax::Action* final_action() const {
    return program.size() == 1 && exit.conjuncts.empty() ? program[0].as<syntax::Action>() : nullptr;
  }
};

// Adds the runs of one program that `smaller` lets through and `larger` stops, at the entry or at the exit.
void add_stopped_runs(const Guarded& smaller, const Guarded& larger, std::vector<Term>& runs) {
  if (!smaller.entry.repeats(larger.entry)) {
    runs.push_back(Guarded{smaller.entry.without(larger.entry), smaller.program, smaller.exit}.term());
  }
  if (!smaller.exit.repeats(larger.exit)) {
    runs.push_back(Guarded{smaller.entry, smaller.program, smaller.exit.without(larger.exit)}.term());
  }
}

std::string refusal_of(const Guarded& left, const Guarded& right, bool is_equation) {
  if (is_equation && left.program.size() == 2 &&
      std::ranges::equal(left.program, right.program | std::views::reverse)) {
    const bool plain = std::ranges::all_of(left.program, [](const Term& term) { return term.is<syntax::Action>(); });
    return fmt::format("cannot use this assumption: it says that two {} commute, which is undecidable in general",
                       plain ? "actions" : "programs");
  }
  return fmt::format(
      "cannot use this assumption: it {}, which is undecidable in general; write it as x = 0, [b] <= [c], "
      "[b] x <= x [c], [b] x = x [c], p = q or [b] p = [b]",
      is_equation ? "equates two different programs" : "puts one program below another");
}

// What p = q and b p = b put in the place of actions.
class Substitution {
 public:
  // The first name in the alphabet stands for the class.
  void unify(std::string_view first, std::string_view second) {
    first = class_of(first);
    second = class_of(second);
    if (first != second) parents_[std::max(first, second)] = std::min(first, second);
  }

  void add_idle(std::string_view action, Condition when) { idle_.emplace_back(action, std::move(when)); }

  void apply_to(Reduced& reduced) {
    if (parents_.empty() && idle_.empty()) return;
    absl::flat_hash_map<std::string_view, std::vector<Condition>> cases;
    for (const auto& [action, when] : idle_) cases[class_of(action)].push_back(when);
    for (const auto& [action, whens] : cases) {
      const Condition idle = syntax::disjunction_of(whens);
      if (is_literally(idle, false)) continue;
      const Term acts =
          syntax::product_of({syntax::test_of(syntax::negation_of(idle)), syntax::action_named(std::string(action))});
      images_.emplace(action, syntax::sum_of({acts, syntax::test_of(idle)}));
    }
    reduced.claim.left = applied(reduced.claim.left);
    reduced.claim.right = applied(reduced.claim.right);
    reduced.zeros = applied(reduced.zeros);
  }

 private:
  std::string_view class_of(std::string_view action) {
    for (auto step = parents_.find(action); step != parents_.end(); step = parents_.find(action)) {
      if (const auto next = parents_.find(step->second); next != parents_.end()) step->second = next->second;
      action = step->second;
    }
    return action;
  }

  std::vector<Term> applied(std::vector<Term> terms) {
    for (Term& term : terms) term = applied(term);
    return terms;
  }

  Term applied(const Term& term) {
    return syntax::visit(
        term, [&](const syntax::Test&) { return term; },
        [&](const syntax::Action& action) {
          const std::string_view name = class_of(action.name);
          const auto image = images_.find(name);
          return image != images_.end() ? image->second : syntax::action_named(std::string(name));
        },
        [&](const syntax::Sum& sum) { return syntax::sum_of(applied(sum.terms)); },
        [&](const syntax::Product& product) { return syntax::product_of(applied(product.terms)); },
        [&](const syntax::Star& star) { return syntax::star_of(applied(star.body)); });
  }

  absl::flat_hash_map<std::string_view, std::string_view> parents_;
  std::vector<std::pair<std::string_view, Condition>> idle_;
  absl::flat_hash_map<std::string_view, Term> images_;
};

// Whether the equation is p = q or b p = b, in this direction.
bool substitutes(const Guarded& left, const Guarded& right, Substitution& substitution) {
  const syntax::Action* action = left.final_action();
  if (!action || !left.entry.repeats(right.entry) || !right.entry.repeats(left.entry)) return false;
  if (right.program.empty()) {
    substitution.add_idle(action->name, right.entry.whole());
    return true;
  }
  if (!right.final_action() || !left.entry.conjuncts.empty()) return false;
  substitution.unify(action->name, right.final_action()->name);
  return true;
}

}  // namespace

Result<Reduced> reduce(const syntax::KatProblem& problem) {
  Reduced reduced{problem.claim};
  Substitution substitution;
  for (std::size_t number = 0; const syntax::Claim& assumption : problem.assumptions) {
    ++number;
    const bool is_equation = assumption.relation == syntax::Claim::Relation::equal;
    if (const bool right_is_zero = is_literally(assumption.right, false);
        right_is_zero || (is_equation && is_literally(assumption.left, false))) {
      reduced.zeros.push_back(right_is_zero ? assumption.left : assumption.right);
      continue;
    }
    const Guarded left = Guarded::of(assumption.left);
    const Guarded right = Guarded::of(assumption.right);
    if (left.program == right.program) {
      std::vector<Term> runs;
      add_stopped_runs(left, right, runs);
      if (is_equation) add_stopped_runs(right, left, runs);
      reduced.zeros.push_back(syntax::sum_of(std::move(runs)));
    } else if (!is_equation || !(substitutes(left, right, substitution) || substitutes(right, left, substitution))) {
      return tl::unexpected(Error{.message = refusal_of(left, right, is_equation), .text = number});
    }
  }
  substitution.apply_to(reduced);
  return reduced;
}

}  // namespace arden::optimized::kat
