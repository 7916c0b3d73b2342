#include "reference/kat/assumption.h"

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

#include "syntax/kat/printer.h"

namespace arden::reference::kat {
namespace {

using Factors = std::vector<syntax::Term>;
using Conjuncts = std::vector<syntax::Condition>;

// The condition that a term without actions amounts to.
std::optional<syntax::Condition> written_condition(const syntax::Term& term) {
  using Found = std::optional<syntax::Condition>;
  const auto joined = [](const Factors& parts, syntax::Condition (*join)(Conjuncts)) -> Found {
    Conjuncts operands;
    for (const syntax::Term& part : parts) {
      const Found operand = written_condition(part);
      if (!operand) return std::nullopt;
      operands.push_back(*operand);
    }
    return join(std::move(operands));
  };
  // clang-format off
  return syntax::visit(term,
      [&](const syntax::Action&) { return Found(); },
      [&](const syntax::Test& t) { return Found(t.condition); },
      [&](const syntax::Sum& s) { return joined(s.terms, syntax::disjunction_of); },
      [&](const syntax::Product& p) { return joined(p.terms, syntax::conjunction_of); },
      [&](const syntax::Star& s) { return written_condition(s.body) ? Found(syntax::constant(true)) : Found(); });
  // clang-format on
}

void add_factors(const syntax::Term& term, Factors& factors) {
  if (const auto* nested = term.as<syntax::Product>()) {
    for (const syntax::Term& part : nested->terms) add_factors(part, factors);
  } else if (term != syntax::product_of({})) {
    factors.push_back(term);
  }
}

void add_conjuncts(const syntax::Condition& condition, Conjuncts& conjuncts) {
  if (const auto* nested = condition.as<syntax::And>()) {
    for (const syntax::Condition& operand : nested->operands) add_conjuncts(operand, conjuncts);
  } else if (condition != syntax::constant(true)) {
    conjuncts.push_back(condition);
  }
}

// One side of an assumption as b x c, where x runs from the first factor with an action to the last. A side with no
// action is all b.
struct Shape {
  Conjuncts before;
  Factors core;
  Conjuncts after;
};

Shape shape_of(const syntax::Term& side) {
  Factors factors;
  add_factors(side, factors);
  const auto has_action = [](const syntax::Term& factor) { return !written_condition(factor); };
  const auto first = std::ranges::find_if(factors, has_action);
  const auto last = std::find_if(factors.rbegin(), std::make_reverse_iterator(first), has_action).base();
  Shape shape{.core = Factors(first, last)};
  for (auto at = factors.begin(); at != first; ++at) add_conjuncts(*written_condition(*at), shape.before);
  for (auto at = last; at != factors.end(); ++at) add_conjuncts(*written_condition(*at), shape.after);
  return shape;
}

// Whether each of `some` is written among `all`.
bool is_among(const Conjuncts& some, const Conjuncts& all) {
  std::set<std::string> texts;
  for (const syntax::Condition& conjunct : all) texts.insert(syntax::to_text(conjunct));
  return std::ranges::all_of(some, [&](const auto& conjunct) { return texts.contains(syntax::to_text(conjunct)); });
}

Conjuncts and_not(Conjuncts held, const Conjuncts& failed) {
  held.push_back(syntax::negation_of(syntax::conjunction_of(failed)));
  return held;
}

syntax::Term term_of_shape(const Conjuncts& before, Factors core, const Conjuncts& after) {
  if (!before.empty()) core.insert(core.begin(), syntax::test_of(syntax::conjunction_of(before)));
  if (!after.empty()) core.push_back(syntax::test_of(syntax::conjunction_of(after)));
  return syntax::product_of(std::move(core));
}

// b x c ≤ b' x c' exactly when b !b' x c + b x c !c' = 0. A summand that is plainly 0 is left out. With no x, this
// is b ≤ b' as b !b' = 0.
void add_excess(const Shape& lower, const Shape& upper, Factors& summands) {
  if (!is_among(upper.before, lower.before)) {
    summands.push_back(term_of_shape(and_not(lower.before, upper.before), lower.core, lower.after));
  }
  if (!is_among(upper.after, lower.after)) {
    summands.push_back(term_of_shape(lower.before, lower.core, and_not(lower.after, upper.after)));
  }
}

// The p of a side b p.
const syntax::Action* last_and_only_action(const Shape& side) {
  return side.core.size() == 1 && side.after.empty() ? side.core.front().as<syntax::Action>() : nullptr;
}

std::optional<NoEffect> as_no_effect(const Shape& acting, const Shape& idle) {
  const syntax::Action* only = last_and_only_action(acting);
  if (!only || !idle.core.empty()) return std::nullopt;
  if (!is_among(acting.before, idle.before) || !is_among(idle.before, acting.before)) return std::nullopt;
  return NoEffect{syntax::conjunction_of(idle.before), only->name};
}

std::string why_refused(const Shape& left, const Shape& right, bool is_equation) {
  if (is_equation && left.core.size() == 2 && right.core == Factors{left.core[1], left.core[0]}) {
    const bool actions = left.core[0].is<syntax::Action>() && left.core[1].is<syntax::Action>();
    return std::string("it says that two ") + (actions ? "actions" : "programs") +
           " commute, which is undecidable in general";
  }
  return std::string(is_equation ? "it equates two different programs" : "it puts one program below another") +
         ", which is undecidable in general; the forms that can be used are x = 0, [b] <= [c], [b] x <= x [c], "
         "[b] x = x [c], p = q and [b] p = [b]";
}

}  // namespace

Result<Assumption> classify(const syntax::Claim& written) {
  const bool is_equation = written.relation == syntax::Claim::Relation::equal;
  const syntax::Term nothing = syntax::sum_of({});
  if (written.right == nothing) return IsZero{written.left};                 // x = 0, x ≤ 0
  if (is_equation && written.left == nothing) return IsZero{written.right};  // 0 = x

  const Shape left = shape_of(written.left);
  const Shape right = shape_of(written.right);
  if (left.core == right.core) {  // b ≤ c, b x = b x c, b x ≤ x c, x = x c, x = b x, b x = x c and their like
    Factors summands;
    add_excess(left, right, summands);
    if (is_equation) add_excess(right, left, summands);
    return IsZero{syntax::sum_of(std::move(summands))};
  }
  if (is_equation) {
    const syntax::Action* p = last_and_only_action(left);
    const syntax::Action* q = last_and_only_action(right);
    if (p && q && left.before.empty() && right.before.empty()) return SameAction{p->name, q->name};  // p = q
    if (const auto found = as_no_effect(left, right)) return *found;                                 // b p = b
    if (const auto found = as_no_effect(right, left)) return *found;                                 // b = b p
  }
  return tl::unexpected(Error{.message = "cannot use this assumption: " + why_refused(left, right, is_equation)});
}

}  // namespace arden::reference::kat
