#include "optimized/kat/relation.h"

#include <algorithm>

namespace arden::optimized::kat {

SetId Relation::add_set(std::span<const TermId> terms) {
  space_.meter.charge(2 * sizeof(Set) + terms.size_bytes());
  const auto id = SetId(sets_.size());
  sets_.push_back({TermSet(terms.begin(), terms.end()), id});
  return id;
}

SetId Relation::set_of(std::span<const TermId> terms) {
  if (terms.empty()) return SetId::empty;
  if (index_of(terms[0]) >= singletons_.size()) singletons_.resize(2 * space_.terms.size());
  SetId& id = terms.size() == 1 ? singletons_[index_of(terms[0])] : larger_sets_[TermSet(terms.begin(), terms.end())];
  if (id == SetId::empty) id = add_set(terms);
  return id;
}

SetId Relation::find(SetId set) {
  while (sets_[index_of(set)].representative != set) {
    SetId& parent = sets_[index_of(set)].representative;
    set = parent = sets_[index_of(parent)].representative;
  }
  return set;
}

bool Relation::add(const Pair& pair) {
  const SetId left = find(pair.left);
  const SetId right = find(pair.right);
  if (left == right) return false;
  if (pair.context == Guard::always) {
    sets_[index_of(std::max(left, right))].representative = std::min(left, right);
  } else {
    Guard& known = contexts_[key_of(std::min(left, right), std::max(left, right))];
    if (space_.atoms.implies(pair.context, known)) return false;
    known = space_.circuit.either(known, pair.context);
  }
  space_.meter.charge(2 * sizeof(Pair));
  pairs_.push_back(pair);
  return true;
}

void Relation::add_silent(const Pair& pair) {
  space_.meter.charge(2 * sizeof(Pair));
  pairs_.push_back(pair);
}

bool Relation::drop_if_implied(PairId id) {
  Pair& pair = pairs_[index_of(id)];
  if (pair.silent) return false;
  // Deterministic programs give only such pairs, and so never pay for congruence.
  if (terms_of(pair.left).size() <= 1 && terms_of(pair.right).size() <= 1) return false;
  watch_new_pairs();
  pair.dropped = saturation_holds(pair.left, pair.right, id) && saturation_holds(pair.right, pair.left, id);
  return pair.dropped;
}

// A rule watches one of its premises, and when that is reached it moves to one that is not, as a clause does in a SAT
// solver. Rules so drift to the terms that are seldom reached, and most are never looked at.
void Relation::watch_new_pairs() {
  watchers_.resize(space_.terms.size());
  reached_in_.resize(space_.terms.size());
  for (; watched_pairs_ < pairs_.size(); ++watched_pairs_) {
    const Pair& pair = pairs_[watched_pairs_];
    if (pair.left == SetId::empty || pair.right == SetId::empty) continue;
    watchers_[index_of(terms_of(pair.left).back())].push_back({PairId(watched_pairs_), true});
    watchers_[index_of(terms_of(pair.right).back())].push_back({PairId(watched_pairs_), false});
  }
}

void Relation::reach(SetId set) {
  for (const TermId term : terms_of(set)) {
    if (std::exchange(reached_in_[index_of(term)], saturations_) != saturations_) frontier_.push_back(term);
  }
}

// Applies a rule whose watched term was reached, or moves it.
bool Relation::stays_watching(Rule rule, PairId asking) {
  space_.meter.tick();
  const Pair& pair = pairs_[index_of(rule.pair)];
  if (pair.dropped) return false;
  for (const TermId premise : terms_of(rule.from_left ? pair.left : pair.right)) {
    if (reached(premise)) continue;
    watchers_[index_of(premise)].push_back(rule);
    return false;
  }
  if (rule.pair != asking && (pair.context == Guard::always || pair.context == pairs_[index_of(asking)].context)) {
    reach(rule.from_left ? pair.right : pair.left);
  }
  return true;
}

bool Relation::saturation_holds(SetId start, SetId goal, PairId asking) {
  ++saturations_;
  frontier_.clear();
  reach(start);
  std::span<const TermId> missing = terms_of(goal);
  for (std::size_t next = 0;; ++next) {
    while (!missing.empty() && reached(missing.front())) missing = missing.subspan(1);
    if (missing.empty() || next == frontier_.size()) return missing.empty();
    std::erase_if(watchers_[index_of(frontier_[next])], [&](Rule rule) { return !stays_watching(rule, asking); });
  }
}

}  // namespace arden::optimized::kat
