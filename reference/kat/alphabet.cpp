#include "reference/kat/alphabet.h"

#include <algorithm>

#include "syntax/display.h"

namespace arden::reference::kat {
namespace {

template <class Id>
std::optional<Id> number_of(const std::vector<std::string>& names, std::string_view name) {
  const auto found = std::lower_bound(names.begin(), names.end(), name);
  if (found == names.end() || *found != name) return std::nullopt;
  return static_cast<Id>(found - names.begin());
}

tl::unexpected<Error> malformed_string(std::string message) {
  return tl::unexpected(Error{.message = std::move(message)});
}

}  // namespace

Alphabet::Alphabet(const syntax::Names& names)
    : tests_(names.tests.begin(), names.tests.end()), actions_(names.actions.begin(), names.actions.end()) {}

std::optional<TestId> Alphabet::find_test(std::string_view name) const { return number_of<TestId>(tests_, name); }

std::optional<ActionId> Alphabet::find_action(std::string_view name) const {
  return number_of<ActionId>(actions_, name);
}

Condition Alphabet::condition_of(const syntax::Condition& written) const {
  spend();
  const auto each = [&](const std::vector<syntax::Condition>& operands) {
    std::vector<Condition> conditions;
    conditions.reserve(operands.size());
    for (const syntax::Condition& operand : operands) conditions.push_back(condition_of(operand));
    return conditions;
  };
  // clang-format off
  return syntax::visit(written,
      [&](const syntax::Constant& c) { return constant(c.value); },
      [&](const syntax::TestName& t) { return primitive(find_test(t.name).value()); },
      [&](const syntax::Not& n) { return negation(condition_of(n.operand)); },
      [&](const syntax::And& a) { return conjunction_of(each(a.operands)); },
      [&](const syntax::Or& o) { return disjunction_of(each(o.operands)); });
  // clang-format on
}

Term Alphabet::term_of(const syntax::Term& written) const {
  spend();
  const auto each = [&](const std::vector<syntax::Term>& parts) {
    std::vector<Term> terms;
    terms.reserve(parts.size());
    for (const syntax::Term& part : parts) terms.push_back(term_of(part));
    return terms;
  };
  // clang-format off
  return syntax::visit(written,
      [&](const syntax::Action& a) { return action(find_action(a.name).value()); },
      [&](const syntax::Test& t) { return test(condition_of(t.condition)); },
      [&](const syntax::Sum& s) { return sum_of(each(s.terms)); },
      [&](const syntax::Product& p) { return product_of(each(p.terms)); },
      [&](const syntax::Star& s) { return star(term_of(s.body)); });
  // clang-format on
}

std::vector<std::string> Alphabet::spell(const Atom& atom) const {
  std::vector<std::string> holding;
  for (std::size_t t = 0; t < tests_.size(); ++t) {
    if (atom[t]) holding.push_back(tests_[t]);
  }
  return holding;
}

GuardedString Alphabet::spell(const Guarded& guarded) const {
  GuardedString spelled;
  for (const Atom& atom : guarded.atoms) spelled.atoms.push_back(spell(atom));
  for (const ActionId letter : guarded.actions) spelled.actions.push_back(actions_[index_of(letter)]);
  return spelled;
}

Result<Guarded> Alphabet::read(const GuardedString& spelled) const {
  if (spelled.atoms.size() != spelled.actions.size() + 1) {
    return malformed_string("it must have one more atom than actions");
  }
  Guarded guarded;
  for (const std::vector<std::string>& holding : spelled.atoms) {
    spend(2 + tests_.size() / 256);
    Atom& atom = guarded.atoms.emplace_back(tests_.size());
    for (const std::string& name : holding) {
      const std::optional<TestId> id = find_test(name);
      if (!id) return malformed_string("the problem has no test " + syntax::in_quotes(name));
      atom[index_of(*id)] = true;
    }
  }
  for (const std::string& name : spelled.actions) {
    const std::optional<ActionId> id = find_action(name);
    if (!id) return malformed_string("the problem has no action " + syntax::in_quotes(name));
    guarded.actions.push_back(*id);
  }
  return guarded;
}

}  // namespace arden::reference::kat
