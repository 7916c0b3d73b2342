// The three rules of a certificate, as formulas that Z3 must find no way to break.
//
// Think of an admissible string α p w, where w starts with the atom β. The variables are the tests in α, the tests in
// β, and for each term one that says whether it accepts w. If every pair agrees on w, the rules make every pair agree
// on α p w too, so by induction on the length they all agree everywhere, and so do the two sides of the claim.
//
// x(t) is that variable of the term t, accepts(t) the condition under which t accepts an atom alone, and f(t) its
// linear form. On a set, x and accepts are disjunctions. The assumptions are ri = 0, and u is any string of actions.
//
//   after(E, p)      = OR of g(α) & x(t') over t in E and (p, g, t') in f(t)
//   allowed(α)       = no ri has accepts(ri)(α)
//   allowed(α, p, β) = no ri has a step (p, g, t') with g(α) & accepts(t')(β)
//   known            = allowed(β) & x(u) & every !x(u ri u) & every pair's c(β) -> (x(E) <-> x(F))
//
//   Claim, for e = f:                known -> (x(e) <-> x(f))
//   Atoms, for each pair:            c(α) & allowed(α) -> (accepts(E)(α) <-> accepts(F)(α))
//   Steps, for each pair and action: known & c(α) & allowed(α) & allowed(α, p, β) -> (after(E, p) <-> after(F, p))
#include "reference/checks/kat_certificate.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "reference/checks/circuit.h"
#include "reference/checks/symbolic_terms.h"
#include "reference/kat/problem.h"
#include "syntax/display.h"
#include "syntax/kat/certificate.h"

namespace arden::reference {
namespace {

using syntax::KatCertificate;
using TermIds = std::vector<SymbolicTerms::Id>;

bool names_only(const KatCertificate& certificate, const kat::Alphabet& alphabet) {
  syntax::Names names;
  for (const auto& guard : certificate.guards) {
    if (guard.condition) syntax::collect_names(*guard.condition, names);
  }
  for (const auto& term : certificate.terms) {
    if (term.condition) syntax::collect_names(*term.condition, names);
    if (term.kind == KatCertificate::TermLine::Kind::action) names.actions.insert(term.action);
  }
  return std::ranges::all_of(names.tests, [&](const auto& name) { return alphabet.find_test(name).has_value(); }) &&
         std::ranges::all_of(names.actions, [&](const auto& name) { return alphabet.find_action(name).has_value(); });
}

// The terms of the problem and of the certificate, with all the derivatives that the rules speak of.
struct CertifiedTerms {
  SymbolicTerms terms;
  std::array<TermIds, 2> claim;
  TermIds zeros;      // each r
  TermIds ruled_out;  // each u r u
  std::vector<std::array<TermIds, 2>> pairs;

  CertifiedTerms(const kat::Problem& problem, const KatCertificate& certificate)
      : terms(problem.alphabet.actions().size()), claim{{{terms.id_of(problem.left)}, {terms.id_of(problem.right)}}} {
    if (problem.relation == syntax::Claim::Relation::at_most) claim[0].push_back(claim[1][0]);  // e + f = f
    const SymbolicTerms::Id anything = terms.anything();
    for (const kat::Term& zero : problem.zeros) {
      zeros.push_back(terms.id_of(zero));
      ruled_out.push_back(terms.product({anything, zeros.back(), anything}));
      terms.linear_form(zeros.back());
    }
    for (const auto& line : certificate.terms) lines_.push_back(id_of(line, problem.alphabet));
    for (const auto& pair : certificate.pairs) {
      for (const TermIds& side : pairs.emplace_back(std::array{ids_of(pair.left), ids_of(pair.right)})) {
        for (const SymbolicTerms::Id term : side) terms.linear_form(term);
      }
    }
  }

 private:
  TermIds ids_of(const std::vector<KatCertificate::TermNumber>& numbers) const {
    TermIds ids;
    for (const auto number : numbers) ids.push_back(lines_.at(static_cast<std::size_t>(number)));
    return ids;
  }

  SymbolicTerms::Id id_of(const KatCertificate::TermLine& line, const kat::Alphabet& alphabet) {
    using Kind = KatCertificate::TermLine::Kind;
    if (line.kind == Kind::test) return terms.test(alphabet.condition_of(*line.condition));
    if (line.kind == Kind::action) return terms.action(*alphabet.find_action(line.action));
    if (line.kind == Kind::sum) return terms.sum(ids_of(line.operands));
    if (line.kind == Kind::product) return terms.product(ids_of(line.operands));
    if (line.kind == Kind::star) return terms.star(ids_of(line.operands).at(0));
    return terms.anything();
  }

  TermIds lines_;
};

// One way for the certificate to be wrong.
struct Breach {
  Formula formula;
  std::string description;
  TermIds terms;  // those whose variables are in the formula
};

class ClosureRules {
 public:
  ClosureRules(const kat::Problem& problem, const KatCertificate& certificate)
      : alphabet_(problem.alphabet),
        certificate_(certificate),
        given_(problem, certificate),
        circuit_(2 * alphabet_.tests().size() + given_.terms.size()) {
    for (const Moment moment : {alpha, beta}) {
      for (const auto& line : certificate.guards) guards_[moment].push_back(formula_of(line, moment));
    }
    for (std::size_t i = 0; i < given_.pairs.size(); ++i) {
      for (const TermIds& side : given_.pairs[i]) {
        for (const auto term : side) pairs_with_[term].push_back(i);
      }
    }
  }

  Check check() {
    std::vector<Breach> on_atoms;
    std::vector<Breach> on_longer = {{circuit_.differ(accepts_rest(given_.claim[0]), accepts_rest(given_.claim[1])),
                                      "the pairs do not give the claim",
                                      {given_.claim[0][0], given_.claim[1][0]}}};
    const Formula may_start = admissible(alpha);
    const std::map<kat::ActionId, Formula> stopped = forbidden_steps();
    for (std::size_t i = 0; i < given_.pairs.size(); ++i) {
      const auto& [left, right] = given_.pairs[i];
      const Formula starts = circuit_.all_of({may_start, context_of(i, alpha)});
      const Formula differs = circuit_.differ(accepts_atom(left, alpha), accepts_atom(right, alpha));
      on_atoms.push_back({circuit_.all_of({starts, differs}), fmt::format("pair {} differs on an atom", i + 1)});

      for (const auto& [action, after] : after_each_action(given_.pairs[i])) {
        const Formula goes = stopped.contains(action) ? circuit_.negation(stopped.at(action)) : circuit_.constant(true);
        const Formula parts = circuit_.differ(circuit_.any_of(after.cases[0]), circuit_.any_of(after.cases[1]));
        const std::string& name = alphabet_.actions()[kat::index_of(action)];
        on_longer.push_back({circuit_.all_of({starts, goes, parts}),
                             fmt::format("the pairs do not give the derivatives of pair {} by {}", i + 1, name),
                             after.targets});
      }
    }
    const Check atoms = exclude_all(std::move(on_atoms), Assuming::nothing);
    return atoms.is_valid() ? exclude_all(std::move(on_longer), Assuming::hypothesis) : atoms;
  }

 private:
  enum Moment : std::size_t { alpha, beta };
  enum class Assuming { nothing, hypothesis };

  struct After {
    std::array<std::vector<Formula>, 2> cases;  // for each side, those in which it accepts α p w
    TermIds targets;
  };

  Formula formula_of(const kat::Condition& condition, Moment moment) {
    if (moment == alpha) return circuit_.formula_of(condition);
    const auto later = [&](const kat::Condition& operand) { return formula_of(operand, beta); };
    // clang-format off
    return kat::visit(condition,
        [&](const kat::Constant& c) { return circuit_.constant(c.value); },
        [&](const kat::Primitive& t) { return circuit_.variable(alphabet_.tests().size() + kat::index_of(t.id)); },
        [&](const kat::Not& n) { return circuit_.negation(later(n.operand)); },
        [&](const kat::And& a) { return circuit_.all_of({later(a.left), later(a.right)}); },
        [&](const kat::Or& o) { return circuit_.any_of({later(o.left), later(o.right)}); });
    // clang-format on
  }

  Formula formula_of(KatCertificate::Literal literal, Moment moment) {
    const Formula guard = guards_[moment].at(static_cast<std::size_t>(literal.guard));
    return literal.negated ? circuit_.negation(guard) : guard;
  }

  Formula formula_of(const KatCertificate::GuardLine& line, Moment moment) {
    if (line.condition) return formula_of(alphabet_.condition_of(*line.condition), moment);
    std::vector<Formula> operands;
    operands.reserve(line.operands.size());
    for (const auto literal : line.operands) operands.push_back(formula_of(literal, moment));
    return circuit_.all_of(operands);
  }

  Formula context_of(std::size_t pair, Moment moment) {
    const auto& context = certificate_.pairs[pair].context;
    return context ? formula_of(*context, moment) : circuit_.constant(true);
  }

  // E
  Formula accepts_atom(const TermIds& set, Moment moment) {
    std::vector<Formula> cases;
    for (const auto term : set) cases.push_back(formula_of(given_.terms.accepts(term), moment));
    return circuit_.any_of(cases);
  }

  // Whether the set accepts w.
  Formula accepts_rest(const TermIds& set) {
    std::vector<Formula> cases;
    for (const auto term : set) {
      cases.push_back(circuit_.variable(2 * alphabet_.tests().size() + static_cast<std::size_t>(term)));
    }
    return circuit_.any_of(cases);
  }

  std::map<kat::ActionId, After> after_each_action(const std::array<TermIds, 2>& pair) {
    std::map<kat::ActionId, After> after;
    for (std::size_t side = 0; side < pair.size(); ++side) {
      for (const auto term : pair[side]) {
        for (const auto& [action, guard, target] : given_.terms.linear_form(term)) {
          after[action].cases[side].push_back(circuit_.all_of({formula_of(guard, alpha), accepts_rest({target})}));
          after[action].targets.push_back(target);
        }
      }
    }
    return after;
  }

  // No r accepts the atom alone.
  Formula admissible(Moment moment) { return circuit_.negation(accepts_atom(given_.zeros, moment)); }

  // For each action p: some r accepts α p β.
  std::map<kat::ActionId, Formula> forbidden_steps() {
    std::map<kat::ActionId, Formula> forbidden;
    for (const auto zero : given_.zeros) {
      for (const auto& [action, guard, target] : given_.terms.linear_form(zero)) {
        const Formula step = circuit_.all_of({formula_of(guard, alpha), accepts_atom({target}, beta)});
        Formula& any = forbidden.try_emplace(action, step).first->second;
        any = circuit_.any_of({any, step});
      }
    }
    return forbidden;
  }

  // The pairs that are linked to the breaches by shared terms. The others say nothing about them.
  std::set<std::size_t> pairs_around(std::span<const Breach> breaches) {
    TermIds pending;
    for (const Breach& breach : breaches) pending.insert(pending.end(), breach.terms.begin(), breach.terms.end());
    std::set<SymbolicTerms::Id> met;
    std::set<std::size_t> pairs;
    for (std::size_t next = 0; next < pending.size(); ++next) {
      spend();
      if (!met.insert(pending[next]).second) continue;
      for (const std::size_t i : pairs_with_[pending[next]]) {
        if (!pairs.insert(i).second) continue;
        for (const TermIds& side : given_.pairs[i]) pending.insert(pending.end(), side.begin(), side.end());
      }
    }
    return pairs;
  }

  // What is known of w: it is admissible, and each of the pairs agrees on it if its context holds in β.
  Formula hypothesis(const std::set<std::size_t>& pairs) {
    std::vector<Formula> facts = {admissible(beta), accepts_rest({given_.terms.anything()}),
                                  circuit_.negation(accepts_rest(given_.ruled_out))};
    for (const std::size_t i : pairs) {
      const Formula differs = circuit_.differ(accepts_rest(given_.pairs[i][0]), accepts_rest(given_.pairs[i][1]));
      facts.push_back(circuit_.implies(context_of(i, beta), circuit_.negation(differs)));
    }
    return circuit_.all_of(facts);
  }

  // In batches: one search for everything takes Z3 quadratic time, and one for each breach has too much overhead.
  Check exclude_all(std::vector<Breach> breaches, Assuming assuming) {
    constexpr std::size_t batch_size = 64;
    std::erase_if(breaches, [&](const Breach& breach) { return breach.formula == circuit_.constant(false); });
    for (std::size_t start = 0; start < breaches.size(); start += batch_size) {
      const auto batch = std::span(breaches).subspan(start, std::min(batch_size, breaches.size() - start));
      Check check =
          exclude(batch, assuming == Assuming::nothing ? circuit_.constant(true) : hypothesis(pairs_around(batch)));
      if (!check.is_valid()) return check;
    }
    return Check::valid();
  }

  // One search for them all. If it finds something, halving names a breach.
  Check exclude(std::span<const Breach> breaches, Formula known) {
    std::vector<Formula> formulas;
    for (const Breach& breach : breaches) formulas.push_back(breach.formula);
    const Search search = circuit_.satisfy(circuit_.all_of({known, circuit_.any_of(formulas)}));
    if (search.outcome == Search::Outcome::none) return Check::valid();
    if (search.outcome == Search::Outcome::unknown) return Check::unknown(search.reason);
    if (breaches.size() == 1) return Check::invalid(breaches[0].description);
    Check first_half = exclude(breaches.first(breaches.size() / 2), known);
    if (!first_half.is_valid()) return first_half;
    const Check second_half = exclude(breaches.subspan(breaches.size() / 2), known);
    return second_half.is_valid() ? Check::unknown("Z3 contradicts itself") : second_half;
  }

  const kat::Alphabet& alphabet_;
  const KatCertificate& certificate_;
  CertifiedTerms given_;
  Circuit circuit_;
  std::array<std::vector<Formula>, 2> guards_;  // by Moment
  std::map<SymbolicTerms::Id, std::vector<std::size_t>> pairs_with_;
};

}  // namespace

Check check_kat_certificate(const KatCertificate& certificate) {
  const Result<kat::Problem> problem = kat::normalize(certificate.problem);
  if (!problem) return Check::invalid(problem.error().message);
  if (!names_only(certificate, problem->alphabet)) return Check::invalid("it has a name that the problem does not");
  return ClosureRules(*problem, certificate).check();
}

Check check_kat_certificate(const syntax::KatProblem& problem, std::string_view text) {
  const Result<KatCertificate> certificate = syntax::parse_kat_certificate(text);
  if (!certificate) return Check::invalid(syntax::brief_message(certificate.error(), text));
  if (certificate->problem != problem) return Check::invalid("it is a certificate of another problem");
  return check_kat_certificate(*certificate);
}

}  // namespace arden::reference
