#include "fuzz/kinds/kat/vocabulary.h"

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

namespace arden::fuzz::kat {
namespace {

const Expr& unsigned_part(const Expr& tree) { return tree.op == Op::negation ? tree.parts.front() : tree; }

Expr either_sign(Expr condition, Random& random) {
  return random.one_in(2) ? wrap(Op::negation, std::move(condition)) : condition;
}

Expr formula_over(std::span<const Expr> literals, Random& random) {
  if (literals.size() == 1) return literals.front();
  const std::size_t first = random.between(1, literals.size() - 1);
  const Op op = random.pick({Op::conjunction, Op::disjunction});
  Expr joined = join(op, {formula_over(literals.first(first), random), formula_over(literals.subspan(first), random)});
  return random.one_in(5) ? wrap(Op::negation, std::move(joined)) : joined;
}

// Whether every choice and every star starts with a guard, as in a while program.
bool is_guarded(const Expr& tree) {
  const auto starts_with_guard = [](const Expr& part) {
    return part.op == Op::product && part.parts.front().op == Op::guard;
  };
  if ((tree.op == Op::sum || tree.op == Op::star) && !std::ranges::all_of(tree.parts, starts_with_guard)) return false;
  return std::ranges::all_of(tree.parts, is_guarded);
}

Expr while_program(const Vocabulary& words, std::size_t size, Random& random) {
  if (size <= 1 && random.one_in(8)) return wrap(Op::guard, words.condition(random));
  if (size <= 1) return random.pick(words.actions);
  const std::size_t first = random.between(1, size - 1);
  const std::size_t choice = random.below(words.product_weight + words.sum_weight + words.star_weight);
  if (choice < words.product_weight) {
    return join(Op::product, {while_program(words, first, random), while_program(words, size - first, random)});
  }
  const Expr condition = words.condition(random);
  const Expr holds = wrap(Op::guard, condition);
  const Expr fails = wrap(Op::guard, wrap(Op::negation, condition));
  if (choice < words.product_weight + words.sum_weight) {
    return join(Op::sum, {join(Op::product, {holds, while_program(words, first, random)}),
                          join(Op::product, {fails, while_program(words, size - first, random)})});
  }
  return join(Op::product, {wrap(Op::star, join(Op::product, {holds, while_program(words, size - 1, random)})), fails});
}

Expr value_for(const Expr& variable, const Vocabulary& words, Random& random) {
  if (variable.op == Op::test) return variable.name == "w" ? words.one_atom(random) : words.condition(random);
  if (stands_for_any_term(variable) && random.one_in(2)) return words.term(random.between(1, 3), random);
  return random.pick(words.actions);
}

// Two variables with one value make most schemas trivial, so that is left to happen rarely.
bool is_taken(const Expr& value, const Bindings& bindings) {
  for (const auto& [variable, other] : bindings) {
    if (unsigned_part(other) == unsigned_part(value)) return true;
  }
  return false;
}

}  // namespace

std::vector<Expr> plain_names(Op op, std::size_t count) {
  const std::string_view letters = op == Op::test ? "abcdefgh" : "pqrsuv";
  std::vector<Expr> names;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string stem = op == Op::test ? "t" : "p";
    names.push_back(leaf(op, i < letters.size() ? std::string(1, letters[i]) : stem + std::to_string(i + 1)));
  }
  return names;
}

bool stands_for_any_term(const Expr& variable) { return variable.op == Op::action && variable.name >= "x"; }

Vocabulary Vocabulary::swarm(Dimensions dimensions, Features allowed, Random& random) {
  Vocabulary words{.tests = plain_names(Op::test, allowed.has(Feature::kat_tests) ? dimensions.tests : 0),
                   .actions = plain_names(Op::action, dimensions.actions),
                   .stars = allowed.has(Feature::kat_star) && !random.one_in(8)};
  words.programs = !words.tests.empty() && random.one_in(4);
  words.sum_weight = random.pick<std::size_t>({0, 2, 3, 3, 6});
  words.product_weight = random.pick<std::size_t>({1, 4, 4, 8});
  words.star_weight = words.stars ? random.pick<std::size_t>({1, 2, 2, 5}) : 0;
  words.guard_percent = random.pick<std::size_t>({10, 30, 30, 55});
  words.constant_percent = random.pick<std::size_t>({0, 0, 3, 15});
  words.condition_size = random.pick<std::size_t>({1, 1, 2, 4});
  return words;
}

Vocabulary Vocabulary::around(const Expr& problem, Features allowed, Random& random) {
  Vocabulary words = swarm({.actions = 2, .tests = 1}, allowed, random);
  words.programs = has_op(problem, Op::test) && is_guarded(problem.parts.front()) && !random.one_in(4);
  if (has_op(problem, Op::test)) words.tests = names_in(problem, Op::test);
  if (has_op(problem, Op::action)) words.actions = names_in(problem, Op::action);
  if (words.actions.size() == 1 && random.one_in(2)) words.actions.push_back(leaf(Op::action, "other"));
  return words;
}

Expr Vocabulary::literal(Random& random) const {
  if (tests.empty() || random.percent(constant_percent)) return leaf(random.one_in(3) ? Op::falsity : Op::truth);
  return either_sign(random.pick(tests), random);
}

Expr Vocabulary::condition(Random& random) const {
  // A test that occurs twice often makes the condition constant, and what it guards dead.
  const bool may_repeat = random.one_in(8);
  std::vector<Expr> literals;
  for (std::size_t rest = tests.empty() ? 1 : random.between(1, condition_size); rest > 0; --rest) {
    Expr next = literal(random);
    const auto same_test = [&](const Expr& other) { return unsigned_part(other) == unsigned_part(next); };
    if (may_repeat || std::ranges::none_of(literals, same_test)) literals.push_back(std::move(next));
  }
  return formula_over(literals, random);
}

Expr Vocabulary::term(std::size_t size, Random& random) const {
  if (programs) return while_program(*this, size, random);
  Expr result;
  if (size > 1) {
    const std::size_t first = random.between(1, size - 1);
    const Op op = random.below(sum_weight + product_weight) < sum_weight ? Op::sum : Op::product;
    result = join(op, {term(first, random), term(size - first, random)});
  } else if (random.percent(tests.empty() ? constant_percent : guard_percent)) {
    result = wrap(Op::guard, condition(random));
  } else {
    result = random.pick(actions);
  }
  while (random.below(size > 1 ? 10 : 25) < star_weight) result = wrap(Op::star, std::move(result));
  return result;
}

Expr Vocabulary::one_atom(Random& random) const {
  const bool all_hold = random.one_in(3);
  std::vector<Expr> literals;
  literals.reserve(tests.size());
  for (const Expr& test : tests) literals.push_back(all_hold ? test : either_sign(test, random));
  return join(Op::conjunction, std::move(literals));
}

bool Vocabulary::can_instantiate(const Expr& schema) const {
  return (stars || !has_op(schema, Op::star)) && (!tests.empty() || !has_op(schema, Op::test));
}

Expr Vocabulary::instantiate(const Expr& schema, Bindings& bindings, Random& random) const {
  for (const Op op : {Op::test, Op::action}) {
    for (const Expr& variable : names_in(schema, op)) {
      if (bindings.contains(variable)) continue;
      Expr value = value_for(variable, *this, random);
      for (int again = 0; again < 2 && is_taken(value, bindings); ++again) value = value_for(variable, *this, random);
      bindings.emplace(variable, std::move(value));
    }
  }
  return replaced(schema, bindings);
}

}  // namespace arden::fuzz::kat
