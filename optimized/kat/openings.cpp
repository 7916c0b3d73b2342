#include "optimized/kat/openings.h"

#include <algorithm>
#include <optional>

namespace arden::optimized::kat {
namespace {

// They part the atoms in up to 3^n ways.
constexpr std::size_t most_openings = 3;

std::optional<Opening> find_opening(Workspace& space, TermId term) {
  const Terms::Prefix first = space.terms.first_statement(term);
  if (first.passes == Guard::never || !space.terms.has_action(first.rest)) return std::nullopt;
  Opening opening{term, first.rest, first.passes};
  for (const Transition& transition : space.terms.linear_form(term, first.rest)) {
    opening.acts = space.circuit.either(opening.acts, transition.guard);
  }
  return space.atoms.implies(opening.acts, ~opening.passes) ? std::optional(opening) : std::nullopt;
}

// What the set comes to in the current atom. Narrows `region` to the atoms in which it comes to the same.
SetId set_past(Workspace& space, Relation& relation, SetId set, std::span<const Opening> openings, Guard& region) {
  const auto holds = [&](Guard guard) {
    const bool value = space.atoms.holds(guard);
    region = space.circuit.both(region, value ? guard : ~guard);
    return value;
  };
  TermSet past;
  for (const TermId term : relation.terms_of(set)) {
    const Opening* opening = opening_of(openings, term);
    if (opening && holds(opening->passes)) {
      past.push_back(opening->rest);
    } else if (!opening || holds(opening->acts)) {
      past.push_back(term);
    }
  }
  std::ranges::sort(past);
  past.erase(std::unique(past.begin(), past.end()), past.end());
  return relation.set_of(past);
}

}  // namespace

const Opening* opening_of(std::span<const Opening> openings, TermId term) {
  const auto found = std::ranges::find(openings, term, &Opening::term);
  return found == openings.end() ? nullptr : &*found;
}

std::vector<Opening> openings_of(Workspace& space, const Relation& relation, const Pair& pair) {
  std::vector<Opening> openings;
  for (const SetId set : {pair.left, pair.right}) {
    for (const TermId term : relation.terms_of(set)) {
      if (opening_of(openings, term)) continue;
      if (const std::optional<Opening> opening = find_opening(space, term)) openings.push_back(*opening);
      if (openings.size() > most_openings) return {};
    }
  }
  return openings;
}

std::vector<Pair> pairs_past(Workspace& space, Relation& relation, PairId id, std::span<const Opening> openings) {
  const Pair pair = relation.pairs()[index_of(id)];
  Guard passed = Guard::never;
  for (const Opening& opening : openings) passed = space.circuit.either(passed, opening.passes);
  std::vector<Pair> past;
  for (Guard left = space.circuit.both(pair.context, passed); space.atoms.pick(left);) {
    Guard region = Guard::always;
    Pair& next = past.emplace_back(Pair{.parent = id, .silent = true});
    next.left = set_past(space, relation, pair.left, openings, region);
    next.right = set_past(space, relation, pair.right, openings, region);
    next.context = space.circuit.both(pair.context, region);
    left = space.circuit.both(left, ~region);
  }
  return past;
}

}  // namespace arden::optimized::kat
