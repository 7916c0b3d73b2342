#include "optimized/hoare/atom_check.h"

#include <fmt/core.h>

#include <set>
#include <vector>

#include "syntax/kat/printer.h"

namespace arden::optimized::hoare {
namespace {

// Writes whether a term accepts the string that is one atom alone.
struct AtomFormulas {
  std::set<std::string> tests;

  template <class Tree>
  std::string joined(std::string text, const std::vector<Tree>& operands) {
    for (const Tree& operand : operands) text += " " + of(operand);
    return text + ")";
  }

  std::string of(const syntax::Condition& condition) {
    return syntax::visit(
        condition, [](const syntax::Constant& c) { return std::string(c.value ? "true" : "false"); },
        [&](const syntax::TestName& t) { return "t." + *tests.insert(t.name).first; },
        [&](const syntax::Not& n) { return "(not " + of(n.operand) + ")"; },
        [&](const syntax::And& a) { return joined("(and", a.operands); },
        [&](const syntax::Or& o) { return joined("(or", o.operands); });
  }

  std::string of(const syntax::Term& term) {
    return syntax::visit(
        term, [](const syntax::Action&) { return std::string("false"); },
        [&](const syntax::Test& t) { return of(t.condition); },
        [&](const syntax::Sum& s) { return joined("(or", s.terms); },
        [&](const syntax::Product& p) { return joined("(and", p.terms); },
        [](const syntax::Star&) { return std::string("true"); });
  }

  std::string of(const syntax::Claim& claim) {
    const char* relation = claim.relation == syntax::Claim::Relation::equal ? "=" : "=>";
    return fmt::format("({} {} {})", relation, of(claim.left), of(claim.right));
  }
};

}  // namespace

std::optional<std::string> fault_in_atoms(const syntax::KatProblem& problem, const syntax::Condition& atoms,
                                          Prover& prover) {
  AtomFormulas formulas;
  const std::string allowed = formulas.joined("(and true", problem.assumptions);
  const std::string kept = formulas.of(atoms);
  std::string commands;
  for (const std::string& test : formulas.tests) commands += "(declare-const t." + test + " Bool)";
  commands += fmt::format("(declare-const kept Bool)(assert (= kept {}))(assert (distinct kept {}))", kept, allowed);

  const Satisfiable differ = prover.check(commands);
  if (differ == Satisfiable::no) return std::nullopt;
  if (differ == Satisfiable::unknown) give_up("Z3 could not check the atoms");
  const auto holds = [&](const std::string& name) { return prover.value_of("(ite " + name + " 1 0)") == 1; };
  GuardedString atom{.atoms = {{}}};
  for (const std::string& test : formulas.tests) {
    if (holds("t." + test)) atom.atoms[0].push_back(test);
  }
  return fmt::format("the atom {} is {}", syntax::to_text(atom), holds("kept") ? "extra" : "missing");
}

}  // namespace arden::optimized::hoare
