#include "fuzz/kinds/kat/expr.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <tuple>

#include "fuzz/kinds/kat/forms.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"

namespace arden::fuzz::kat {
namespace {

using Relation = syntax::Claim::Relation;

template <class From, class To>
std::vector<To> converted(const std::vector<From>& items, To (*convert)(const From&)) {
  std::vector<To> result;
  result.reserve(items.size());
  std::ranges::transform(items, std::back_inserter(result), convert);
  return result;
}

// clang-format off
Expr from_condition(const syntax::Condition& condition) {
  return syntax::visit(condition,
      [](const syntax::Constant& c) { return leaf(c.value ? Op::truth : Op::falsity); },
      [](const syntax::TestName& t) { return leaf(Op::test, t.name); },
      [](const syntax::Not& n) { return wrap(Op::negation, from_condition(n.operand)); },
      [](const syntax::And& a) { return join(Op::conjunction, converted(a.operands, from_condition)); },
      [](const syntax::Or& o) { return join(Op::disjunction, converted(o.operands, from_condition)); });
}

Expr from_term(const syntax::Term& term) {
  return syntax::visit(term,
      [](const syntax::Test& t) { return wrap(Op::guard, from_condition(t.condition)); },
      [](const syntax::Action& a) { return leaf(Op::action, a.name); },
      [](const syntax::Sum& s) { return join(Op::sum, converted(s.terms, from_term)); },
      [](const syntax::Product& p) { return join(Op::product, converted(p.terms, from_term)); },
      [](const syntax::Star& s) { return wrap(Op::star, from_term(s.body)); });
}
// clang-format on

Expr from_claim(const syntax::Claim& claim) {
  Expr result = wrap(claim.relation == Relation::equal ? Op::equal : Op::at_most, from_term(claim.left));
  result.parts.push_back(from_term(claim.right));
  return result;
}

syntax::Condition to_condition(const Expr& condition) {
  switch (condition.op) {
    case Op::test:
      return syntax::test_named(condition.name);
    case Op::negation:
      return syntax::negation_of(to_condition(condition.parts.front()));
    case Op::conjunction:
      return syntax::conjunction_of(converted(condition.parts, to_condition));
    case Op::disjunction:
      return syntax::disjunction_of(converted(condition.parts, to_condition));
    default:
      return syntax::constant(condition.op == Op::truth);
  }
}

syntax::Claim to_claim(const Expr& claim) {
  return {term_of(claim.parts[0]), claim.op == Op::equal ? Relation::equal : Relation::at_most,
          term_of(claim.parts[1])};
}

template <class Tree, class Visitor>
void each_node(Tree& tree, const Visitor& visitor) {
  visitor(tree);
  for (Tree& part : tree.parts) each_node(part, visitor);
}

}  // namespace

std::strong_ordering Expr::operator<=>(const Expr& other) const {
  return std::tie(op, name, parts) <=> std::tie(other.op, other.name, other.parts);
}

Expr leaf(Op op, std::string name) { return {op, std::move(name)}; }

Expr wrap(Op op, Expr part) {
  Expr result{op};
  result.parts.push_back(std::move(part));
  return result;
}

Expr join(Op op, std::vector<Expr> parts) {
  Expr result{op, {}, std::move(parts)};
  if (!result.is_list() || result.parts.size() > 1) return result;
  if (!result.parts.empty()) return std::move(result.parts.front());
  const Expr unit = leaf(op == Op::conjunction || op == Op::product ? Op::truth : Op::falsity);
  return result.is_term() ? wrap(Op::guard, unit) : unit;
}

Expr expr_of(const syntax::KatProblem& problem) {
  Expr result = wrap(Op::problem, from_claim(problem.claim));
  for (const syntax::Claim& assumption : problem.assumptions) result.parts.push_back(from_claim(assumption));
  return result;
}

syntax::Term term_of(const Expr& term) {
  switch (term.op) {
    case Op::guard:
      return syntax::test_of(to_condition(term.parts.front()));
    case Op::sum:
      return syntax::sum_of(converted(term.parts, term_of));
    case Op::product:
      return syntax::product_of(converted(term.parts, term_of));
    case Op::star:
      return syntax::star_of(term_of(term.parts.front()));
    default:
      return syntax::action_named(term.name);
  }
}

syntax::KatProblem problem_of(const Expr& problem) {
  const std::vector<syntax::Claim> claims = converted(problem.parts, to_claim);
  return {claims.front(), {claims.begin() + 1, claims.end()}};
}

syntax::Case case_of(const Expr& problem) {
  const syntax::KatProblem written = problem_of(problem);
  syntax::Case question{.kind = kinds::kat, .claim = syntax::to_text(written.claim)};
  for (const syntax::Claim& assumption : written.assumptions) question.assume.push_back(syntax::to_text(assumption));
  return question;
}

Expr claim_from(std::string_view text) { return from_claim(syntax::parse_claim(text).value()); }

Expr problem_from(std::string_view claim, const std::vector<std::string>& assumptions) {
  return expr_of(syntax::parse_problem(claim, assumptions).value());
}

std::size_t node_count(const Expr& tree) {
  std::size_t count = 0;
  each_node(tree, [&](const Expr&) { ++count; });
  return count;
}

bool has_op(const Expr& tree, Op op) {
  return tree.op == op || std::ranges::any_of(tree.parts, [&](const Expr& part) { return has_op(part, op); });
}

std::vector<Expr> names_in(const Expr& tree, Op op) {
  std::vector<Expr> names;
  std::set<std::string_view> seen;
  each_node(tree, [&](const Expr& node) {
    if (node.op == op && seen.insert(node.name).second) names.push_back(node);
  });
  return names;
}

std::vector<Expr*> places_in(Expr& tree) {
  std::vector<Expr*> places;
  each_node(tree, [&](Expr& node) {
    if (node.is_condition() || node.is_term()) places.push_back(&node);
  });
  return places;
}

Expr replaced(const Expr& tree, const Bindings& bindings) {
  if (const auto bound = bindings.find(tree); bound != bindings.end()) return bound->second;
  Expr result{tree.op, tree.name};
  result.parts.reserve(tree.parts.size());
  for (const Expr& part : tree.parts) result.parts.push_back(replaced(part, bindings));
  return result;
}

Expr flattened(const Expr& tree) {
  Expr result{tree.op, tree.name};
  for (const Expr& part : tree.parts) {
    Expr flat = flattened(part);
    if (tree.is_list() && flat.op == tree.op) {
      std::ranges::move(flat.parts, std::back_inserter(result.parts));
    } else {
      result.parts.push_back(std::move(flat));
    }
  }
  return result;
}

}  // namespace arden::fuzz::kat
