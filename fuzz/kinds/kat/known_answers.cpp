#include "fuzz/kinds/kat/known_answers.h"

#include <algorithm>

#include "fuzz/kinds/kat/laws.h"
#include "fuzz/kinds/kat/problems.h"
#include "fuzz/kinds/kat/spelling.h"

namespace arden::fuzz::kat {
namespace {

KnownAnswer law_instance(Features allowed, Random& random) {
  const Vocabulary words = Vocabulary::swarm({.actions = 3, .tests = random.below(5)}, allowed, random);
  const Law& law = random_law(words, random);
  Bindings bindings;
  for (const char* variable : {"x", "y", "z"}) {
    bindings[leaf(Op::action, variable)] = words.term(random.between(1, 5), random);
  }
  return {std::string(law.name), wrap(Op::problem, words.instantiate(law.schema, bindings, random)), true};
}

KnownAnswer stray_action(Features allowed, Random& random) {
  Expr claim = true_problem(allowed, random).parts.front();
  const Vocabulary words = Vocabulary::around(claim, allowed, random);
  const Expr stray = join(Op::product, {wrap(Op::guard, words.one_atom(random)), leaf(Op::action, "stray")});
  claim.parts[0] = join(Op::sum, {claim.parts[0], stray});
  return {"an action that only the left side has", wrap(Op::problem, claim), false};
}

// The same question, put another way.
KnownAnswer rephrased(const Expr& original, Features allowed, Random& random) {
  Expr problem = original;
  Expr& claim = problem.parts.front();
  const std::size_t choice = random.below(5);
  if (choice == 0 && allowed.has(Feature::kat_many_tests)) {
    return {"formulas over fresh tests in place of tests", widened(problem, many_tests(random), random), original};
  }
  if (choice == 1 && claim.op == Op::at_most) {
    claim = join(Op::equal, {join(Op::sum, claim.parts), claim.parts[1]});
    return {"x <= y is x + y = y", problem, original};
  }
  if (choice == 1) {
    std::swap(claim.parts[0], claim.parts[1]);
    return {"= is symmetric", problem, original};
  }
  if (choice == 2 && problem.parts.size() > 1) {
    problem.parts.push_back(original.parts[random.between(1, original.parts.size() - 1)]);
    std::reverse(problem.parts.begin() + 1, problem.parts.end());
    return {"assumptions are a set", problem, original};
  }
  if (choice == 2) {
    std::vector<Expr*> places = places_in(claim);
    std::for_each(places.rbegin(), places.rend(), [](Expr* place) { std::ranges::reverse(place->parts); });
    return {"both sides mirrored", problem, original};
  }
  if (choice == 3) return {"other names", renamed(problem, random), original};
  apply_law(claim, Vocabulary::around(original, allowed, random), random);
  return {"equals for equals", problem, original};
}

}  // namespace

KnownAnswer known_answer(Features allowed, Random& random) {
  const std::size_t choice = random.below(10);
  if (choice < 2) return law_instance(allowed, random);
  if (choice < 3) return stray_action(allowed, random);
  const Expr problem = true_problem(allowed, random);
  if (choice < 5) return {"true by construction", disguised(problem, allowed, random), true};
  return rephrased(random.one_in(4) ? problem : near_miss(problem, allowed, random), allowed, random);
}

}  // namespace arden::fuzz::kat
