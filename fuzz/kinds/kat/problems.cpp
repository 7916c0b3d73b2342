#include "fuzz/kinds/kat/problems.h"

#include <algorithm>
#include <span>
#include <string>

#include "fuzz/kinds/kat/assumptions.h"
#include "fuzz/kinds/kat/domain.h"
#include "fuzz/kinds/kat/families.h"
#include "fuzz/kinds/kat/laws.h"

namespace arden::fuzz::kat {
namespace {

// Gen of the paper, with the program and its annotations drawn on the way down.
struct AnnotatedProgram {
  const Vocabulary& words;
  Random& random;
  std::vector<Expr> assumptions;

  static Expr both(const Expr& b, const Expr& c) { return join(Op::conjunction, {b, c}); }
  static Expr guarded(const Expr& b, const Expr& program) { return join(Op::product, {wrap(Op::guard, b), program}); }
  static Expr triple(const Expr& b, const Expr& program, const Expr& c) {
    const Expr run = join(Op::product, {wrap(Op::guard, b), program, wrap(Op::guard, wrap(Op::negation, c))});
    return join(Op::equal, {run, join(Op::sum, {})});
  }

  void assume_implies(const Expr& b, const Expr& c) {
    assumptions.push_back(join(Op::at_most, {wrap(Op::guard, b), wrap(Op::guard, c)}));
  }

  // Unsigned, so that two assertions seldom contradict each other and prove everything.
  Expr assertion() { return random.pick(words.tests); }

  Expr between(const Expr& before, const Expr& after, std::size_t size) {
    if (size <= 1) {
      Expr action = random.pick(words.actions);
      assumptions.push_back(triple(before, action, after));
      return action;
    }
    const std::size_t first = random.between(1, size - 1);
    const std::size_t choice = random.below(words.stars ? 4 : 3);
    if (choice < 2) {
      const Expr cut = assertion();
      return join(Op::product, {between(before, cut, first), between(cut, after, size - first)});
    }
    const Expr holds = words.condition(random);
    const Expr fails = wrap(Op::negation, holds);
    if (choice == 2) {
      return join(Op::sum, {guarded(holds, between(both(before, holds), after, first)),
                            guarded(fails, between(both(before, fails), after, size - first))});
    }
    const Expr invariant = random.one_in(2) ? before : assertion();
    if (invariant != before) assume_implies(before, invariant);
    assume_implies(both(invariant, fails), after);
    const Expr body = between(both(invariant, holds), invariant, size - 1);
    return join(Op::product, {wrap(Op::star, guarded(holds, body)), wrap(Op::guard, fails)});
  }
};

Expr problem_with(Expr claim, std::vector<Expr> assumptions) {
  assumptions.insert(assumptions.begin(), std::move(claim));
  return join(Op::problem, std::move(assumptions));
}

Expr hoare_problem(const Vocabulary& words, std::size_t size, Random& random) {
  AnnotatedProgram gen{words, random};
  const Expr before = gen.assertion();
  Expr after = gen.assertion();
  if (after == before) after = gen.assertion();
  const Expr program = gen.between(before, after, size);
  return problem_with(AnnotatedProgram::triple(before, program, after), std::move(gen.assumptions));
}

// One random term twice, with the sides of each equation in place of one of its actions.
Expr planted(const std::vector<Expr>& equations, const Vocabulary& words, std::size_t size, Random& random) {
  Expr context = words.term(size, random);
  std::vector<Expr*> holes = places_in(context);
  std::erase_if(holes, [](const Expr* place) { return place->op != Op::action; });
  if (holes.empty()) holes.push_back(&context);
  random.shuffle(holes);
  Bindings left;
  Bindings right;
  for (std::size_t i = 0; i < std::min(equations.size(), holes.size()); ++i) {
    *holes[i] = leaf(Op::action, "hole " + std::to_string(i));
    const std::size_t side = random.below(2);
    left[*holes[i]] = equations[i].parts[side];
    right[*holes[i]] = equations[i].parts[1 - side];
  }
  return join(Op::equal, {replaced(context, left), replaced(context, right)});
}

Expr problem_by_laws(const Vocabulary& words, std::size_t size, Features allowed, Random& random) {
  Assumed assumed;
  if (random.percent(55)) {
    Features forms = allowed;
    for (const Feature feature : allowed.common_with(kat_features).list()) {
      if (random.one_in(4)) forms = forms.without({feature});
    }
    const std::size_t count = random.pick<std::size_t>({1, 1, 1, 1, 2, 2, 3, 3 + words.tests.size() / 4});
    for (std::size_t i = 0; i < count; ++i) add_assumed(assumed, words, forms, random);
    random.shuffle(assumed.assumptions);
  }
  std::vector<Expr> equations = std::move(assumed.consequences);
  while (equations.empty() || random.one_in(4)) {
    Bindings bindings;
    equations.push_back(words.instantiate(random_law(words, random).schema, bindings, random));
  }
  Expr claim = planted(equations, words, std::max(size, equations.size()), random);
  if (random.one_in(4)) apply_law(claim, words, random);
  if (allowed.has(Feature::kat_inclusion) && random.one_in(5)) {
    claim.op = Op::at_most;
    if (random.one_in(2)) {  // Every operator on terms is monotone.
      std::vector<Expr*> places = places_in(claim.parts[1]);
      std::erase_if(places, [](const Expr* place) { return !place->is_term(); });
      Expr& place = *random.pick(places);
      place = join(Op::sum, {place, words.term(random.between(1, 2), random)});
    }
  }
  return problem_with(std::move(claim), std::move(assumed.assumptions));
}

Expr random_problem(Dimensions dimensions, Features allowed, Random& random) {
  Vocabulary words = Vocabulary::swarm(dimensions, allowed, random);
  if (dimensions.tests > 8) {
    words.programs = random.percent(70);
    words.condition_size = 2 + 3 * dimensions.tests / dimensions.size;
  }
  const Features hoare{Feature::assumed_triple, Feature::assumed_implication};
  if (words.tests.size() > 1 && hoare.within(allowed) && random.one_in(7)) {
    words.actions = plain_names(Op::action, random.between(1 + dimensions.size / 2, dimensions.size + 1));
    return hoare_problem(words, dimensions.size, random);
  }
  return problem_by_laws(words, dimensions.size, allowed, random);
}

Dimensions small_dimensions(Random& random) {
  return {.size = random.pick<std::size_t>({1, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 14}),
          .actions = random.pick<std::size_t>({1, 2, 2, 2, 3, 3, 4, 7}),
          .tests = random.one_in(25) ? random.between(6, 8) : random.pick<std::size_t>({0, 1, 2, 2, 3, 3, 4, 4, 5})};
}

// Each test occurs once, so the formula can be true and can be false.
Expr read_once(std::span<const Expr> tests, Op op, std::size_t width, Random& random) {
  if (tests.size() == 1) return random.one_in(4) ? wrap(Op::negation, tests.front()) : tests.front();
  const Op inner = op == Op::conjunction ? Op::disjunction : Op::conjunction;
  std::vector<Expr> parts;
  while (!tests.empty()) {
    const std::size_t taken = random.between(1, std::min(width, tests.size() - (parts.empty() ? 1 : 0)));
    parts.push_back(read_once(tests.first(taken), inner, width, random));
    tests = tests.subspan(taken);
  }
  return join(op, std::move(parts));
}

// A true claim stays true, and only a long string can show that a false one is false.
void put_behind_long_run(Expr& claim, const Vocabulary& words, Random& random) {
  const std::size_t round = random.one_in(16) ? 1024 : random.pick({8, 16, 16, 32, 32, 64, 128, 256});
  const std::size_t length = round - 1 + random.below(8);
  std::vector<Expr> actions = random.one_in(3) ? words.actions : std::vector{leaf(Op::action, "step")};
  if (random.one_in(6)) actions = plain_names(Op::action, std::min<std::size_t>(2 * length, 600));
  std::vector<Expr> run;
  while (run.size() < length) run.push_back(random.pick(actions));
  for (Expr& side : claim.parts) side = join(Op::product, {join(Op::product, run), side});
}

// Assumptions about other actions change no answer, and put those that matter far down a long list.
void bury_assumptions(Expr& problem, Random& random) {
  const bool are_zeros = random.one_in(2);
  for (std::size_t count = random.pick({8, 16, 32, 64, 128, 256}) + random.below(8); count > 0; --count) {
    const Expr spare = leaf(Op::action, "spare" + std::to_string(count));
    const Expr assumption = join(Op::equal, {spare, are_zeros ? join(Op::sum, {}) : leaf(Op::action, "spare")});
    problem.parts.insert(problem.parts.begin() + (random.one_in(4) ? problem.parts.size() : 1), assumption);
  }
}

// One guard lets a little more through, or a little less.
void nudge_a_guard(Expr& claim, const Vocabulary& words, Random& random) {
  std::vector<Expr*> guards = places_in(claim);
  std::erase_if(guards, [](const Expr* place) { return place->op != Op::guard; });
  Expr& condition = random.pick(guards)->parts.front();
  const Expr other = random.one_in(2) ? words.literal(random) : leaf(Op::test, "also");
  condition = join(random.pick({Op::conjunction, Op::disjunction}), {condition, other});
}

// One side loses a single atom out of all those of some number of tests, which no sample of atoms is likely to hold.
void lose_one_atom(Expr& claim, Vocabulary words, Random& random) {
  for (const std::size_t count = random.one_in(4) ? many_tests(random) : random.between(5, 13);
       words.tests.size() < count;) {
    words.tests.push_back(leaf(Op::test, "extra" + std::to_string(words.tests.size())));
  }
  Expr& side = claim.parts[random.below(2)];
  std::vector<Expr> factors = {side, wrap(Op::guard, wrap(Op::negation, words.one_atom(random)))};
  random.shuffle(factors);
  side = join(Op::product, std::move(factors));
}

// The same small term on both sides. Its near misses go through the same states in step, which is when a solver skips
// work. The action at the end keeps a difference from showing at once, as a test that one side accepts.
Expr twin_problem(Features allowed, Random& random) {
  Vocabulary words = Vocabulary::swarm({.actions = 2, .tests = 2}, allowed, random);
  words.guard_percent = 50;
  Expr term = words.term(random.between(2, 4), random);
  if (words.stars && random.one_in(2)) term = wrap(Op::star, std::move(term));
  term = join(Op::product, {term, leaf(Op::action, "last")});
  return problem_with(join(Op::equal, {term, term}), {});
}

Expr wide_problem(Features allowed, Random& random) {
  const std::size_t tests = many_tests(random);
  if (random.one_in(3)) return family_problem(tests, random);
  if (random.one_in(3)) {
    const std::size_t size = random.between(4, 6 + tests / 3);
    return random_problem({.size = size, .actions = random.between(2, size), .tests = tests}, allowed, random);
  }
  // Only formulas in which each test occurs once stay cheap at this width.
  const std::size_t width = random.one_in(12) ? random.pick({128, 256}) - 1 + random.below(4) : tests;
  const Dimensions narrow{.size = random.between(1, 4), .actions = random.between(1, 4), .tests = random.between(2, 6)};
  return widened(random_problem(narrow, allowed, random), width, random);
}

}  // namespace

syntax::Claim random_equal_pair(Dimensions dimensions, Random& random) {
  const Vocabulary words{plain_names(Op::test, dimensions.tests), plain_names(Op::action, dimensions.actions)};
  const Expr left = words.term(dimensions.size, random);
  Expr right = left;
  for (std::size_t i = 0; i <= dimensions.size / 4 || right == left; ++i) apply_law(right, words, random);
  return {term_of(left), syntax::Claim::Relation::equal, term_of(right)};
}

syntax::KatProblem random_hoare_problem(Dimensions dimensions, Random& random) {
  const Vocabulary words{.tests = plain_names(Op::test, dimensions.tests),
                         .actions = plain_names(Op::action, dimensions.actions),
                         .constant_percent = 0};
  return problem_of(hoare_problem(words, dimensions.size, random));
}

std::size_t many_tests(Random& random) {
  if (random.one_in(3)) return random.pick<std::size_t>({16, 16, 32, 32, 64}) - 1 + random.below(4);
  return random.one_in(4) ? random.between(21, 100) : random.between(9, 20);
}

Expr true_problem(Features allowed, Random& random) {
  const Features wide{Feature::kat_tests, Feature::kat_many_tests};
  if (wide.within(allowed) && random.percent(19)) return wide_problem(allowed, random);
  if (random.one_in(10)) return family_problem(random.between(1, 6), random);
  if (random.one_in(6)) return twin_problem(allowed, random);
  return random_problem(small_dimensions(random), allowed, random);
}

Expr disguised(Expr problem, Features allowed, Random& random) {
  const Vocabulary words = Vocabulary::around(problem, allowed, random);
  Expr& claim = problem.parts.front();
  for (auto rest = random.pick<std::size_t>({0, 0, 1, 1, 2, 3, 6}); rest > 0; --rest) apply_law(claim, words, random);
  if (random.one_in(20)) put_behind_long_run(claim, words, random);
  if (random.percent(60)) claim = flattened(claim);
  if (problem.parts.size() > 1 && random.one_in(40)) bury_assumptions(problem, random);
  return problem;
}

Expr near_miss(Expr problem, Features allowed, Random& random) {
  const Vocabulary words = Vocabulary::around(problem, allowed, random);
  Expr& claim = problem.parts.front();
  if (problem.parts.size() > 1 && random.one_in(2)) {
    const auto assumption = problem.parts.begin() + random.between(1, problem.parts.size() - 1);
    if (random.one_in(2)) {
      problem.parts.erase(assumption);
    } else if (random.one_in(4) && assumption->op == Op::equal) {
      assumption->op = Op::at_most;
    } else {
      apply_fallacy(*assumption, words, random);
    }
  } else if (claim.op == Op::at_most && random.one_in(3)) {
    std::swap(claim.parts[0], claim.parts[1]);
  } else if (has_op(claim, Op::guard) && random.one_in(5)) {
    nudge_a_guard(claim, words, random);
  } else if (allowed.has(Feature::kat_many_tests) && random.one_in(30)) {
    lose_one_atom(claim, words, random);
  } else {
    apply_fallacy(claim, words, random);
  }
  return problem;
}

Expr widened(const Expr& problem, std::size_t tests, Random& random) {
  const std::vector<Expr> narrow = names_in(problem, Op::test);
  std::vector<Expr> fresh = plain_names(Op::test, std::max(tests, narrow.size()));
  if (random.one_in(2)) random.shuffle(fresh);
  std::span<const Expr> rest = fresh;
  Bindings formulas;
  for (std::size_t i = 0; i < narrow.size(); ++i) {
    const std::size_t later = narrow.size() - 1 - i;
    const std::size_t taken = later == 0 ? rest.size() : random.between(1, rest.size() - later);
    const Op op = random.pick({Op::conjunction, Op::disjunction});
    const auto width = random.pick<std::size_t>({1, 1, 3, 20});
    formulas[narrow[i]] = read_once(rest.first(taken), op, width, random);
    rest = rest.subspan(taken);
  }
  return replaced(problem, formulas);
}

}  // namespace arden::fuzz::kat
