// One editable tree for conditions, terms, claims and whole problems, so that generating, rewriting and shrinking
// each need one walk and not four.
#pragma once

#include <compare>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/cases/case.h"
#include "syntax/kat/term.h"

namespace arden::fuzz::kat {

enum class Op {
  falsity,
  truth,
  test,
  negation,
  conjunction,
  disjunction,

  guard,  // [b]
  action,
  sum,
  product,
  star,

  equal,
  at_most,

  problem,  // the claim, then the assumptions
};

struct Expr {
  Op op = Op::falsity;
  std::string name;
  std::vector<Expr> parts;

  std::strong_ordering operator<=>(const Expr& other) const;
  bool operator==(const Expr&) const = default;

  bool is_condition() const { return op < Op::guard; }
  bool is_term() const { return op >= Op::guard && op < Op::equal; }
  bool is_name() const { return op == Op::test || op == Op::action; }
  // Whether the operator takes any number of parts.
  bool is_list() const { return op == Op::conjunction || op == Op::disjunction || op == Op::sum || op == Op::product; }
};

Expr leaf(Op op, std::string name = {});
Expr wrap(Op op, Expr part);
// For a list operator, one part stands for itself and none gives the unit.
Expr join(Op op, std::vector<Expr> parts);

Expr expr_of(const syntax::KatProblem& problem);
syntax::Term term_of(const Expr& term);
syntax::KatProblem problem_of(const Expr& problem);
syntax::Case case_of(const Expr& problem);

// From texts that the generators wrote themselves. They throw if one does not parse.
Expr claim_from(std::string_view text);
Expr problem_from(std::string_view claim, const std::vector<std::string>& assumptions = {});

std::size_t node_count(const Expr& tree);
bool has_op(const Expr& tree, Op op);
// The distinct leaves with this operator, in order of appearance.
std::vector<Expr> names_in(const Expr& tree, Op op);
// Every condition and term in the tree, parents first. An edit invalidates those below it.
std::vector<Expr*> places_in(Expr& tree);

using Bindings = std::map<Expr, Expr>;

// Replaces the outermost subtrees that are bound, all at once.
Expr replaced(const Expr& tree, const Bindings& bindings);
// Lifts the parts of each list into a parent with the same operator.
Expr flattened(const Expr& tree);

}  // namespace arden::fuzz::kat
