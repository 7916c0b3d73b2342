#include "reference/kat/problem.h"

#include <algorithm>
#include <iterator>

#include "reference/kat/assumption.h"
#include "reference/kat/derivative.h"
#include "syntax/kat/parser.h"
#include "syntax/kat/printer.h"
#include "syntax/text_file.h"

namespace arden::reference::kat {
namespace {

// Adds `before term after = 0`.
void add_zero(const Condition& before, const Term& term, const Condition& after, SplitZeros& split) {
  if (is_zero(term)) return;
  if (const std::optional<Condition> condition = as_condition(term)) {  // c !c' = 0 is c ≤ c'
    split.gamma.implications.push_back({conjunction(before, *condition), negation(after)});
    return;
  }
  if (const Action* a = term.as<Action>()) {  // b p !b' = 0
    split.gamma.triples.push_back({before, a->id, negation(after)});
    return;
  }
  if (const Sum* s = term.as<Sum>()) {  // x + y = 0 is x = 0 and y = 0
    add_zero(before, s->left, after, split);
    add_zero(before, s->right, after, split);
    return;
  }
  if (const Product* p = term.as<Product>()) {
    if (const auto b = as_condition(p->left)) return add_zero(conjunction(before, *b), p->right, after, split);
    if (const auto c = as_condition(p->right)) return add_zero(before, p->left, conjunction(*c, after), split);
  }
  split.others.push_back(product(test(before), product(term, test(after))));
}

// All the equations p = q are taken together: each one merges two whole classes.
std::vector<ActionId> unify(const Alphabet& alphabet, const std::vector<Assumption>& assumptions) {
  std::vector<ActionId> representative(alphabet.actions().size());
  for (std::size_t p = 0; p < representative.size(); ++p) representative[p] = static_cast<ActionId>(p);
  for (const Assumption& assumption : assumptions) {
    const auto* same = std::get_if<SameAction>(&assumption);
    if (!same) continue;
    spend(representative.size() / 16);
    const ActionId p = representative[index_of(*alphabet.find_action(same->first))];
    const ActionId q = representative[index_of(*alphabet.find_action(same->second))];
    std::ranges::replace(representative, std::max(p, q), std::min(p, q));
  }
  return representative;
}

// Several b p = b for one p: b is their sum.
std::vector<Condition> idle_conditions(const Alphabet& alphabet, const std::vector<Assumption>& assumptions,
                                       const std::vector<ActionId>& representative) {
  std::vector<std::vector<Condition>> summands(representative.size());
  for (const Assumption& assumption : assumptions) {
    if (const auto* no_effect = std::get_if<NoEffect>(&assumption)) {
      const ActionId p = representative[index_of(*alphabet.find_action(no_effect->action))];
      summands[index_of(p)].push_back(alphabet.condition_of(no_effect->condition));
    }
  }
  std::vector<Condition> idle;
  std::ranges::transform(summands, std::back_inserter(idle), disjunction_of);
  return idle;
}

// What is put for p: !b p + b
Term image_of(ActionId p, const Condition& idle) {
  if (idle == constant(false)) return action(p);
  return sum(product(test(negation(idle)), action(p)), test(idle));
}

}  // namespace

SplitZeros split_zeros(std::span<const Term> zeros) {
  SplitZeros split;
  for (const Term& term : zeros) add_zero(constant(true), term, constant(true), split);
  return split;
}

Result<Problem> normalize(const syntax::KatProblem& written) {
  std::vector<Assumption> assumptions;
  for (const syntax::Claim& claim : written.assumptions) {
    Result<Assumption> assumption = classify(claim);
    if (!assumption) {
      assumption.error().length = syntax::to_text(claim).size();
      assumption.error().text = assumptions.size() + 1;
      return tl::unexpected(assumption.error());
    }
    assumptions.push_back(std::move(*assumption));
  }

  const Alphabet alphabet(syntax::names_of(written));
  const std::vector<ActionId> representative = unify(alphabet, assumptions);
  const std::vector<Condition> idle = idle_conditions(alphabet, assumptions, representative);
  std::vector<Term> images;
  images.reserve(representative.size());
  for (const ActionId p : representative) images.push_back(image_of(p, idle[index_of(p)]));
  const auto substituted = [&](const syntax::Term& term) { return substitute(alphabet.term_of(term), images); };

  std::vector<Term> zeros;
  for (const Assumption& assumption : assumptions) {
    const auto* vanishing = std::get_if<IsZero>(&assumption);
    zeros.push_back(vanishing ? substituted(vanishing->term) : zero());
  }
  return Problem{.alphabet = alphabet,
                 .representative = representative,
                 .idle = idle,
                 .left = substituted(written.claim.left),
                 .relation = written.claim.relation,
                 .right = substituted(written.claim.right),
                 .zeros = zeros,
                 .split = split_zeros(zeros)};
}

Result<Problem> read_problem(std::string_view claim, std::span<const std::string> assumptions) {
  const Result<syntax::KatProblem> written = syntax::parse_problem(claim, assumptions);
  if (!written) return tl::unexpected(written.error());
  Result<Problem> problem = normalize(*written);
  if (!problem) {
    Error& error = problem.error();
    const std::string_view given = assumptions[error.text - 1];
    const std::string_view trimmed = syntax::trim_blanks(given);
    error.offset = static_cast<std::size_t>(trimmed.data() - given.data());
    error.length = trimmed.size();
  }
  return problem;
}

Atoms allowed_atoms(const Problem& problem, const Atoms& atoms) {
  const Term r = sum_of(problem.zeros);
  Atoms allowed;
  std::ranges::copy_if(atoms, std::back_inserter(allowed), [&](const Atom& atom) { return !accepts_atom(r, atom); });
  return allowed;
}

}  // namespace arden::reference::kat
