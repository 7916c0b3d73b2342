// Random conditions and terms. Each vocabulary draws its own mix of operators and leaves some out altogether (swarm
// testing), since a construct that is always there hides the bugs that need it absent.
#pragma once

#include <cstddef>
#include <vector>

#include "fuzz/base/random.h"
#include "fuzz/kinds/kat/expr.h"
#include "fuzz/model/feature.h"

namespace arden::fuzz::kat {

// The size and the number of actions are at least 1.
struct Dimensions {
  std::size_t size = 1;
  std::size_t actions = 1;
  std::size_t tests = 0;
};

// a, b, c, ... for tests and p, q, r, ... for actions, with numbers once the letters run out.
std::vector<Expr> plain_names(Op op, std::size_t count);

struct Vocabulary {
  std::vector<Expr> tests;
  std::vector<Expr> actions;  // never empty
  bool stars = true;
  bool programs = false;  // Terms are while programs.

  std::size_t sum_weight = 3;
  std::size_t product_weight = 4;
  std::size_t star_weight = 2;
  std::size_t guard_percent = 35;
  std::size_t constant_percent = 4;
  std::size_t condition_size = 2;  // at most so many literals in a guard

  static Vocabulary swarm(Dimensions dimensions, Features allowed, Random& random);
  // With the names of a problem.
  static Vocabulary around(const Expr& problem, Features allowed, Random& random);

  Expr literal(Random& random) const;
  Expr condition(Random& random) const;
  // The size counts actions and guards.
  Expr term(std::size_t size, Random& random) const;
  // A conjunction that one atom satisfies.
  Expr one_atom(Random& random) const;

  // A schema is a tree whose names are variables: x, y and z for terms, other actions for actions, w for one atom,
  // and other tests for conditions. `instantiate` draws a value for each that has none, and adds it to `bindings`.
  bool can_instantiate(const Expr& schema) const;
  Expr instantiate(const Expr& schema, Bindings& bindings, Random& random) const;
};

bool stands_for_any_term(const Expr& variable);

}  // namespace arden::fuzz::kat
