#include "reference/hoare/propositional.h"

#include <utility>

#include "reference/budget.h"

namespace arden::reference::hoare {
namespace {

using syntax::Claim;
using syntax::Condition;
using syntax::Term;

Term one() { return test_of(syntax::constant(true)); }

// Products are written as in the paper, with no inner brackets and no factor 1.
Term product(const std::vector<Term>& factors) {
  std::vector<Term> flat;
  for (const Term& factor : factors) {
    if (const auto* inner = factor.as<syntax::Product>()) {
      flat.insert(flat.end(), inner->terms.begin(), inner->terms.end());
    } else if (factor != one()) {
      flat.push_back(factor);
    }
  }
  spend(flat.size());
  return product_of(std::move(flat));
}

// b d
Condition both(const Condition& b, const Condition& d) {
  std::vector<Condition> operands = b.is<syntax::And>() ? b.as<syntax::And>()->operands : std::vector{b};
  operands.push_back(d);
  return conjunction_of(std::move(operands));
}

// b ≤ c
Claim implication(const Condition& b, const Condition& c) { return {test_of(b), Claim::Relation::at_most, test_of(c)}; }

// b e !c = 0
Claim partial_correctness(const Condition& b, const Term& e, const Condition& c) {
  return {product({test_of(b), e, test_of(negation_of(c))}), Claim::Relation::equal, test_of(syntax::constant(false))};
}

std::vector<Claim> united(std::vector<Claim> left, const std::vector<Claim>& right) {
  spend(right.size());
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

}  // namespace

Term encode(const Command& command, Assertions assertions) {
  const auto e = [&](const Command& part) { return encode(part, assertions); };
  const auto asserted = [&](const Condition& a) { return assertions == Assertions::kept ? test_of(a) : one(); };
  // clang-format off
  return visit(command,
      [&](const Skip&) { return one(); },                                  // 1
      [&](const Primitive& p) { return syntax::action_named(p.action); },  // p
      [&](const Sequence& s) {                                             // P a Q
        return product({e(s.first), asserted(s.middle), e(s.second)});
      },
      [&](const Conditional& i) {                                          // d P + !d Q
        return syntax::sum_of({product({test_of(i.condition), e(i.then)}),
                               product({test_of(negation_of(i.condition)), e(i.otherwise)})});
      },
      [&](const Loop& w) {                                                 // (d i P)* !d
        return product({star_of(product({test_of(w.condition), asserted(w.invariant), e(w.body)})),
                        test_of(negation_of(w.condition))});
      });
  // clang-format on
}

std::vector<Claim> gen(const Condition& b, const Command& command, const Condition& c) {
  // clang-format off
  return visit(command,
      // Gen(b, skip, c) = {b ≤ c}
      [&](const Skip&) { return std::vector{implication(b, c)}; },
      // Gen(b, p, c) = {b p !c = 0}
      [&](const Primitive& p) { return std::vector{partial_correctness(b, syntax::action_named(p.action), c)}; },
      // Gen(b, P; {a} Q, c) = Gen(b, P, a) ∪ Gen(a, Q, c)
      [&](const Sequence& s) { return united(gen(b, s.first, s.middle), gen(s.middle, s.second, c)); },
      // Gen(b, if d then P else Q, c) = Gen(b d, P, c) ∪ Gen(b !d, Q, c)
      [&](const Conditional& i) {
        return united(gen(both(b, i.condition), i.then, c), gen(both(b, negation_of(i.condition)), i.otherwise, c));
      },
      // Gen(b, while d invariant i do P, c) = Gen(i d, P, i) ∪ {b ≤ i, i !d ≤ c}
      [&](const Loop& w) {
        return united(gen(both(w.invariant, w.condition), w.body, w.invariant),
                      {implication(b, w.invariant), implication(both(w.invariant, negation_of(w.condition)), c)});
      });
  // clang-format on
}

syntax::KatProblem problem_of(const Triple& triple, Assertions assertions) {
  std::vector<Claim> assumptions = gen(triple.pre, triple.program, triple.post);
  std::erase_if(assumptions, [](const Claim& member) { return member.left == member.right; });
  return {partial_correctness(triple.pre, encode(triple.program, assertions), triple.post), std::move(assumptions)};
}

}  // namespace arden::reference::hoare
