// The assumptions are read as they were written, in the KAT that has only 0 and 1: there, + is or, a product is and,
// a star is 1, and an action is one more variable. An atom is in At^Γ exactly when some values of the actions make
// every assumption true with it. So the check relies on neither the reference's E nor its normal form.
//
// To show that such values exist, it tries those that the equations b p = b force. That much is a hint from the normal
// form, and a wrong hint can only make the check fail.
#include "reference/checks/atom_set.h"

#include <functional>
#include <map>

#include "reference/checks/circuit.h"
#include "reference/kat/problem.h"
#include "syntax/display.h"
#include "syntax/kat/printer.h"

namespace arden::reference {
namespace {

using NamedFormulas = std::map<std::string, Formula>;

// Terms as they were written, in the two-element KAT.
struct TwoValued {
  Circuit& circuit;
  NamedFormulas tests;
  NamedFormulas actions;

  template <class Tree>
  std::vector<Formula> each(const std::vector<Tree>& trees) const {
    std::vector<Formula> formulas;
    formulas.reserve(trees.size());
    for (const Tree& tree : trees) formulas.push_back(value_of(tree));
    return formulas;
  }

  // clang-format off
  Formula value_of(const syntax::Condition& condition) const {
    spend();
    return syntax::visit(condition,
        [&](const syntax::Constant& c) { return circuit.constant(c.value); },
        [&](const syntax::TestName& t) { return tests.at(t.name); },
        [&](const syntax::Not& n) { return circuit.negation(value_of(n.operand)); },
        [&](const syntax::And& a) { return circuit.all_of(each(a.operands)); },
        [&](const syntax::Or& o) { return circuit.any_of(each(o.operands)); });
  }

  Formula value_of(const syntax::Term& term) const {
    spend();
    return syntax::visit(term,
        [&](const syntax::Action& a) { return actions.at(a.name); },
        [&](const syntax::Test& t) { return value_of(t.condition); },
        [&](const syntax::Sum& s) { return circuit.any_of(each(s.terms)); },
        [&](const syntax::Product& p) { return circuit.all_of(each(p.terms)); },
        [&](const syntax::Star&) { return circuit.constant(true); });
  }
  // clang-format on

  Formula value_of(const syntax::Claim& claim) const {
    const Formula left = value_of(claim.left);
    const Formula right = value_of(claim.right);
    if (claim.relation == syntax::Claim::Relation::at_most) return circuit.implies(left, right);
    return circuit.negation(circuit.differ(left, right));
  }
};

Check check_atom_set(const syntax::KatProblem& written, const std::set<std::string>& claimed_tests,
                     const std::function<Formula(const TwoValued&)>& translate_claimed) {
  const Result<kat::Problem> problem = kat::normalize(written);
  if (!problem) return Check::invalid(problem.error().message);
  const kat::Alphabet& alphabet = problem->alphabet;
  for (const std::string& name : claimed_tests) {
    if (!alphabet.find_test(name)) return Check::invalid("the problem has no test " + syntax::in_quotes(name));
  }

  const std::size_t tests = alphabet.tests().size();
  Circuit circuit(tests + alphabet.actions().size());
  TwoValued free{circuit};
  for (std::size_t t = 0; t < tests; ++t) free.tests[alphabet.tests()[t]] = circuit.variable(t);
  TwoValued forced = free;
  for (std::size_t p = 0; p < alphabet.actions().size(); ++p) {
    free.actions[alphabet.actions()[p]] = circuit.variable(tests + p);
    forced.actions[alphabet.actions()[p]] = circuit.formula_of(problem->idle[index_of(problem->representative[p])]);
  }

  const Formula claimed = translate_claimed(free);
  const Formula missing = circuit.all_of({circuit.all_of(free.each(written.assumptions)), circuit.negation(claimed)});
  const Formula extra = circuit.all_of({claimed, circuit.negation(circuit.all_of(forced.each(written.assumptions)))});
  for (const auto& [fault, what] : {std::pair(missing, " is missing"), std::pair(extra, " is extra")}) {
    const Search search = circuit.satisfy(fault);
    if (search.outcome == Search::Outcome::unknown) return Check::unknown(search.reason);
    if (search.outcome == Search::Outcome::found) {
      return Check::invalid("the atom " + syntax::to_text(GuardedString{{alphabet.spell(search.model)}, {}}) + what);
    }
  }
  return Check::valid();
}

}  // namespace

Check check_atom_list(const syntax::KatProblem& problem, const std::vector<std::vector<std::string>>& claimed) {
  std::set<std::string> named;
  for (const std::vector<std::string>& atom : claimed) named.insert(atom.begin(), atom.end());
  return check_atom_set(problem, named, [&](const TwoValued& reading) {
    std::vector<Formula> atoms;
    for (const std::vector<std::string>& atom : claimed) {
      const std::set<std::string> holding(atom.begin(), atom.end());
      std::vector<Formula> literals;
      for (const auto& [name, variable] : reading.tests) {
        literals.push_back(holding.contains(name) ? variable : reading.circuit.negation(variable));
      }
      atoms.push_back(reading.circuit.all_of(std::move(literals)));
    }
    return reading.circuit.any_of(std::move(atoms));
  });
}

Check check_atom_formula(const syntax::KatProblem& problem, const syntax::Condition& claimed) {
  syntax::Names named;
  syntax::collect_names(claimed, named);
  return check_atom_set(problem, named.tests, [&](const TwoValued& reading) { return reading.value_of(claimed); });
}

}  // namespace arden::reference
