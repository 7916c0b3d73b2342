// E, Δ, the linear form and Δ^Γ against the definition of GS, as the paper's propositions state them.
#include "reference/kat/derivative.h"

#include <algorithm>

#include "props/reference/kat/helpers.h"
#include "reference/kat/linear_form.h"

namespace arden::reference::kat {
namespace {

// D_αp(R) = {y | α p y in R}
Language quotient(const Language& language, const Atom& atom, ActionId letter) {
  Language result;
  for (const Guarded& x : language) {
    if (x.actions.empty() || x.atoms.front() != atom || x.actions.front() != letter) continue;
    result.insert({{x.atoms.begin() + 1, x.atoms.end()}, {x.actions.begin() + 1, x.actions.end()}});
  }
  return result;
}

Term sum_of_set(const Terms& terms) { return sum_of(std::vector(terms.begin(), terms.end())); }

// PD(e) of section 3.4, less e itself.
Terms closure(const Term& term) {
  const auto joined = [](Terms first, Terms second) {
    first.merge(second);
    return first;
  };
  return visit(
      term, [&](const Action&) { return Terms{one()}; }, [&](const Test&) { return Terms{}; },
      [&](const Sum& s) { return joined(closure(s.left), closure(s.right)); },
      [&](const Product& p) { return joined(concatenate(closure(p.left), p.right), closure(p.right)); },
      [&](const Star& s) { return concatenate(closure(s.body), term); });
}

Gamma any_gamma(const SmallWorld& world) {
  Gamma gamma;
  if (props::any::one_in(2)) gamma.implications.push_back({world.condition(), world.condition()});
  for (std::size_t rest = props::any::below(4); rest > 0; --rest) {
    gamma.triples.push_back({world.condition(), props::any::element({world.p, world.q}), world.condition()});
  }
  return gamma;
}

// GS^Γ, as the proof of Proposition 6 describes it.
Language strings_modulo(const Gamma& gamma, const Term& term, const Atoms& atoms, std::size_t max_length) {
  Language language = guarded_strings(term, allowed_atoms(gamma, atoms), max_length);
  std::erase_if(language, [&](const Guarded& x) {
    for (std::size_t i = 0; i < x.actions.size(); ++i) {
      for (const auto& [b, p, c] : gamma.triples) {
        if (p == x.actions[i] && holds(b, x.atoms[i]) && !holds(c, x.atoms[i + 1])) return true;
      }
    }
    return false;
  });
  return language;
}

TEST(GuardedStrings, OfAWhileLoop) {
  const Problem problem = problem_of("([b] p)* [!b] = 0");
  const Atom yes{true};
  const Atom no{false};
  const ActionId p{0};
  EXPECT_EQ(guarded_strings(problem.left, all_atoms(1), 2),
            (Language{{{no}, {}}, {{yes, no}, {p}}, {{yes, yes, no}, {p, p}}}));
  EXPECT_EQ(fusion({{yes, no}, {p}}, {{no, yes}, {p}}), (Guarded{{yes, no, yes}, {p, p}}));
  EXPECT_EQ(fusion({{yes, no}, {p}}, {{yes}, {}}), std::nullopt);
}

TEST(Derivative, MembershipAgreesWithTheDefinition) {
  const SmallWorld fixed;
  const Language everything = guarded_strings(fixed.anything(), fixed.atoms, 2);
  ASSERT_EQ(everything.size(), 4U + 32U + 256U);
  props::for_all(100, [&] {
    const SmallWorld world;
    const Term term = world.term();
    const Language language = guarded_strings(term, world.atoms, 2);
    for (const Guarded& x : everything) ASSERT_EQ(is_member(x, term), language.contains(x));
  });
}

TEST(GuardedStrings, OfAProductAreFusions) {
  props::for_all(300, [] {
    const SmallWorld world;
    const Term left = world.term();
    const Term right = world.term();
    const Guarded x = world.alphabet.read(props::any::guarded_string()).value();
    bool splits = false;
    for (std::ptrdiff_t cut = 0; cut < std::ssize(x.atoms); ++cut) {
      const Guarded head{{x.atoms.begin(), x.atoms.begin() + cut + 1}, {x.actions.begin(), x.actions.begin() + cut}};
      const Guarded tail{{x.atoms.begin() + cut, x.atoms.end()}, {x.actions.begin() + cut, x.actions.end()}};
      splits = splits || (is_member(head, left) && is_member(tail, right));
    }
    EXPECT_EQ(is_member(x, product(left, right)), splits);
  });
}

TEST(Derivative, DenotesTheQuotient) {  // Proposition 1
  props::for_all(100, [] {
    const SmallWorld world;
    const Term term = world.term();
    const Atom atom = props::any::element(world.atoms);
    EXPECT_EQ(guarded_strings(sum_of_set(derivative(term, atom, world.p)), world.atoms, 1),
              quotient(guarded_strings(term, world.atoms, 2), atom, world.p));
  });
}

TEST(Derivative, IsWhatTheLinearFormCollects) {  // Proposition 2
  props::for_all(300, [] {
    const SmallWorld world;
    const Terms terms{world.term(), world.term()};
    for (const Atom& atom : world.atoms) {
      const LinearForm form = linear_form(terms, atom);
      EXPECT_EQ(der(form, world.p), derivative(terms, atom, world.p));
      EXPECT_EQ(hd(form).contains(world.q), !derivative(terms, atom, world.q).empty());
    }
  });
}

// Lemma 1 and Proposition 3. Terms are compared by meaning, since a product may be bracketed in another way.
TEST(Derivative, StaysInTheClosure) {
  props::for_all(100, [] {
    const SmallWorld world;
    Terms reached{world.term()};
    const Terms bound = closure(*reached.begin());
    for (int step = 0; step < 4; ++step) {
      reached = derivative(reached, props::any::element(world.atoms), world.p);
      for (const Term& term : reached) {
        EXPECT_TRUE(std::ranges::any_of(bound, [&](const Term& e) { return equiv(term, e, world.atoms).equal(); }));
      }
    }
  });
}

TEST(Equiv, AgreesWithTheDefinitionAndGivesAShortestWitness) {  // Proposition 5
  props::for_all(150, [] {
    const SmallWorld world;
    const Term shared = world.term();
    const Term left = sum(shared, world.term());
    const TermComparison verdict = equiv(left, shared, world.atoms);
    const bool differ_early = verdict.witness && verdict.witness->guarded.actions.size() <= 2;
    const auto agree_up_to = [&](std::size_t length) {
      return guarded_strings(left, world.atoms, length) == guarded_strings(shared, world.atoms, length);
    };
    EXPECT_EQ(agree_up_to(2), !differ_early);
    if (!verdict.witness) return;
    const Guarded& x = verdict.witness->guarded;
    EXPECT_EQ(verdict.witness->accepted_by, Side::left);
    EXPECT_TRUE(is_member(x, left) && !is_member(x, shared));
    if (differ_early && !x.actions.empty()) EXPECT_TRUE(agree_up_to(x.actions.size() - 1));
  });
}

TEST(EquivA, ComparesTheStringsModuloGamma) {  // Proposition 6
  props::for_all(150, [] {
    const SmallWorld world;
    const Gamma gamma = any_gamma(world);
    const Term right = world.term();
    const Term left = sum(right, world.term());
    const TermComparison verdict = equiv_a(gamma, left, right, world.atoms);
    EXPECT_EQ(strings_modulo(gamma, left, world.atoms, 2) == strings_modulo(gamma, right, world.atoms, 2),
              verdict.equal() || verdict.witness->guarded.actions.size() > 2);
  });
}

TEST(Derivative, ModuloGammaDenotesTheQuotient) {  // Proposition 7
  props::for_all(150, [] {
    const SmallWorld world;
    const Gamma gamma = any_gamma(world);
    const Term term = world.term();
    const Atom atom = props::any::element(world.atoms);
    EXPECT_EQ(strings_modulo(gamma, sum_of_set(derivative_modulo(gamma, {term}, atom, world.p)), world.atoms, 1),
              quotient(strings_modulo(gamma, term, world.atoms, 2), atom, world.p));
  });
}

}  // namespace
}  // namespace arden::reference::kat
