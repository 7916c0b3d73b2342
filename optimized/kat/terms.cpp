#include "optimized/kat/terms.h"

#include <algorithm>
#include <utility>

#include "syntax/kat/printer.h"

namespace arden::optimized::kat {

Terms::Terms(Circuit& circuit, Meter& meter, Form form) : circuit_(circuit), meter_(meter), form_(form), cells_(1) {
  add({.kind = Factor::Kind::anything, .has_action = true, .accepts = Guard::always});
}

TermId Terms::prepend(FactorId head, TermId tail) {
  const auto fresh = TermId(cells_.size());
  if (TermId& parent = cell(tail).first_parent; parent == TermId::one) {
    parent = fresh;
  } else if (cell(parent).head == head) {
    return parent;
  } else if (const auto [entry, is_new] = later_parents_.try_emplace(key_of(head, tail), fresh); !is_new) {
    return entry->second;
  }
  meter_.charge(sizeof(Cell) + 16);
  const Factor& first = factor(head);
  const Cell& rest = cell(tail);
  const Cell made{.head = head,
                  .tail = tail,
                  .accepts = circuit_.both(first.accepts, rest.accepts),
                  .measure = {1 + first.measure.longest + rest.measure.longest,
                              first.measure.least_actions + rest.measure.least_actions},
                  .has_action = first.has_action || rest.has_action};
  cells_.push_back(made);
  return fresh;
}

TermId Terms::concatenate(TermId first, TermId rest) {
  if (rest == TermId::one) return first;
  copied_.clear();
  for (; first != TermId::one; first = tail(first)) copied_.push_back(head(first));
  for (auto last = copied_.rbegin(); last != copied_.rend(); ++last) rest = prepend(*last, rest);
  return rest;
}

FactorId Terms::add(const Factor& made) {
  meter_.charge(sizeof(Factor) + 24);
  factors_.push_back(made);
  return FactorId(factors_.size() - 1);
}

FactorId Terms::action_factor(std::string_view name) {
  const auto [entry, is_new] = actions_.try_emplace(name);
  if (is_new) {
    entry->second = add({.kind = Factor::Kind::action,
                         .has_action = true,
                         .action = ActionId(action_names_.size()),
                         .measure = {0, 1}});
    action_names_.push_back(name);
  }
  return entry->second;
}

FactorId Terms::written_test(const syntax::Condition& condition) {
  const auto [entry, is_new] = written_tests_.try_emplace(syntax::to_text(condition));
  if (is_new) entry->second = add({.accepts = circuit_.guard_of(condition), .written = &condition});
  return entry->second;
}

TermId Terms::test_then(Guard guard, TermId rest) {
  if (rest != TermId::one && factor(head(rest)).kind == Factor::Kind::test) {
    guard = circuit_.both(guard, factor(head(rest)).accepts);
    rest = tail(rest);
  }
  if (guard == Guard::always) return rest;
  const auto [entry, is_new] = tests_.try_emplace(guard);
  if (is_new) entry->second = add({.accepts = guard});
  return prepend(entry->second, guard == Guard::never ? TermId::one : rest);
}

FactorId Terms::compound(Factor::Kind kind, std::span<const TermId> terms) {
  // A star has one operand and a sum has more, so the operands tell the kind.
  const auto [entry, is_new] = compounds_.try_emplace(TermList(terms.begin(), terms.end()));
  if (!is_new) return entry->second;

  meter_.charge(2 * terms.size_bytes());
  Factor made{.kind = kind, .accepts = Guard::always};
  made.has_action = std::ranges::any_of(terms, [&](TermId term) { return has_action(term); });
  made.operands = {static_cast<std::uint32_t>(term_pool_.size()), static_cast<std::uint32_t>(terms.size())};
  term_pool_.insert(term_pool_.end(), terms.begin(), terms.end());
  if (kind == Factor::Kind::sum) {
    made.accepts = Guard::never;
    made.measure.least_actions = ~0U;
    for (const TermId term : terms) {
      made.accepts = circuit_.either(made.accepts, accepts(term));
      made.measure.longest = std::max(made.measure.longest, measure(term).longest);
      made.measure.least_actions = std::min(made.measure.least_actions, measure(term).least_actions);
    }
  }
  return entry->second = add(made);
}

// Makes a set of the summands from `base` on, with inner sums opened and all the tests as one.
void Terms::simplify_sum(std::size_t base) {
  Guard tests = Guard::never;
  std::size_t kept = base;
  for (std::size_t i = base; i < summands_.size(); ++i) {
    const TermId term = summands_[i];
    if (!has_action(term)) {
      tests = circuit_.either(tests, accepts(term));
    } else if (const Factor& first = factor(head(term)); first.kind == Factor::Kind::sum && tail(term) == TermId::one) {
      for (const TermId inner : operands(first)) summands_.push_back(inner);
    } else {
      summands_[kept++] = term;
    }
  }
  summands_.resize(kept);
  if (tests != Guard::never || kept == base) summands_.push_back(test_then(tests, TermId::one));
  std::sort(summands_.begin() + base, summands_.end());
  summands_.erase(std::unique(summands_.begin() + base, summands_.end()), summands_.end());
}

TermId Terms::sum_then(const syntax::Sum& sum, TermId rest) {
  const std::size_t base = summands_.size();
  for (const syntax::Term& term : sum.terms) {
    const TermId built = build(term);
    summands_.push_back(built);
  }
  if (form_ == Form::simplified) simplify_sum(base);
  const std::span<const TermId> terms = std::span(summands_).subspan(base);
  const TermId result = terms.size() > 1       ? prepend(compound(Factor::Kind::sum, terms), rest)
                        : has_action(terms[0]) ? concatenate(terms[0], rest)
                                               : test_then(accepts(terms[0]), rest);
  summands_.resize(base);
  return result;
}

TermId Terms::build(const syntax::Term& term, TermId rest) {
  const bool simplify = form_ == Form::simplified;
  if (simplify && is_zero(rest)) return rest;
  return syntax::visit(
      term, [&](const syntax::Action& action) { return prepend(action_factor(action.name), rest); },
      [&](const syntax::Test& test) {
        return simplify ? test_then(circuit_.guard_of(test.condition), rest)
                        : prepend(written_test(test.condition), rest);
      },
      [&](const syntax::Product& product) {
        for (auto last = product.terms.rbegin(); last != product.terms.rend(); ++last) rest = build(*last, rest);
        return rest;
      },
      [&](const syntax::Sum& sum) { return sum_then(sum, rest); },
      [&](const syntax::Star& star) {
        const TermId body = build(star.body);
        return simplify && !has_action(body) ? rest : prepend(compound(Factor::Kind::star, {&body, 1}), rest);
      });
}

TermId Terms::branch(TermId term, std::size_t number) {
  if (!cell(term).branches.is_set()) {
    const Factor& first = factor(head(term));
    const TermId rest = first.kind == Factor::Kind::star ? term : tail(term);
    meter_.charge(first.operands.count * sizeof(TermId));
    cell(term).branches = {static_cast<std::uint32_t>(term_pool_.size()), first.operands.count};
    for (std::uint32_t i = 0; i < first.operands.count; ++i) {
      const TermId joined = concatenate(operands(first)[i], rest);
      term_pool_.push_back(joined);
    }
  }
  return view(cell(term).branches)[number];
}

// The transitions of the factors from `term` up to `end`, under `guard`. Each factor is met once, however many ways
// without an action lead to it, since E of those before it is one guard.
void Terms::collect(TermId term, TermId end, Guard guard) {
  const auto emit = [&](ActionId action, TermId target) {
    meter_.charge(sizeof(Transition));
    transition_pool_.push_back({action, target, guard});
  };
  for (; term != end && guard != Guard::never; term = tail(term)) {
    meter_.tick();
    const Factor& first = factor(head(term));
    if (first.kind == Factor::Kind::action) {
      emit(first.action, tail(term));
    } else if (first.kind == Factor::Kind::anything) {
      for (std::uint32_t action = 0; action < action_count(); ++action) emit(ActionId{action}, term);
    } else {
      const TermId branch_end = first.kind == Factor::Kind::star ? term : tail(term);
      for (std::size_t i = 0; i < first.operands.count; ++i) collect(branch(term, i), branch_end, guard);
    }
    if (tail(term) != end) guard = circuit_.both(guard, first.accepts);
  }
}

Terms::Prefix Terms::first_statement(TermId term) {
  Prefix prefix{.rest = term};
  for (bool has_acted = false; prefix.passes != Guard::never && prefix.rest != TermId::one;) {
    meter_.tick();
    const Factor& next = factor(head(prefix.rest));
    if (next.has_action && std::exchange(has_acted, true)) break;
    prefix = {circuit_.both(prefix.passes, next.accepts), tail(prefix.rest)};
  }
  return prefix;
}

std::span<const Transition> Terms::linear_form(TermId term, TermId end) {
  Slice found = end == TermId::one ? cell(term).transitions : Slice{};
  if (!found.is_set()) {
    found.start = static_cast<std::uint32_t>(transition_pool_.size());
    collect(term, end, Guard::always);
    found.count = static_cast<std::uint32_t>(transition_pool_.size()) - found.start;
    if (end == TermId::one) cell(term).transitions = found;
  }
  return std::span(transition_pool_).subspan(found.start, found.count);
}

}  // namespace arden::optimized::kat
