// The pairs of sets of terms that are taken to be equal, and what follows from them.
//
// Equivalence is kept by union-find, after Hopcroft and Karp. Congruence, that E = F and E' = F' give E ∪ E' = F ∪ F',
// is decided by saturating each set with the pairs as rules, after Bonchi and Pous.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <vector>

#include "optimized/kat/workspace.h"

namespace arden::optimized::kat {

enum class SetId : std::uint32_t { empty = 0 };
enum class PairId : std::uint32_t { none = ~0U };

// Ascending, without repeats.
using TermSet = TermList;

// The two sets accept the same strings among those that Γ allows and whose first atom is in the context.
struct Pair {
  SetId left{};
  SetId right{};
  Guard context = Guard::always;
  // How it was reached: from any atom of `region`, the action leads from the parent to here.
  PairId parent{};
  ActionId action{};
  Guard region = Guard::always;
  bool silent = false;   // It is its parent with some statements passed over, and no action leads here.
  bool dropped = false;  // It follows from the others, and was never compared.
};

class Relation {
 public:
  explicit Relation(Workspace& space) : space_(space), sets_(1) {}

  SetId set_of(std::span<const TermId> terms);
  // Valid until the next set is made.
  std::span<const TermId> terms_of(SetId set) const { return sets_[index_of(set)].terms; }

  // False, with nothing added, if the pair is known by equivalence or in wider contexts.
  bool add(const Pair& pair);
  // Adds it whatever is known: that may rest on its parent, which rests on it.
  void add_silent(const Pair& pair);
  // Drops the pair if it follows by congruence from the others, those that still wait included.
  bool drop_if_implied(PairId id);

  const std::vector<Pair>& pairs() const { return pairs_; }

 private:
  struct Set {
    TermSet terms;
    SetId representative{};
  };
  // One direction of a pair: a set that holds all of one side may take in the other.
  struct Rule {
    PairId pair{};
    bool from_left = false;
  };

  SetId add_set(std::span<const TermId> terms);
  SetId find(SetId set);
  void watch_new_pairs();
  bool saturation_holds(SetId start, SetId goal, PairId asking);
  bool stays_watching(Rule rule, PairId asking);
  void reach(SetId set);
  bool reached(TermId term) const { return reached_in_[index_of(term)] == saturations_; }

  Workspace& space_;
  std::vector<Set> sets_;
  std::vector<SetId> singletons_;  // by term
  absl::flat_hash_map<TermSet, SetId> larger_sets_;
  std::vector<Pair> pairs_;
  absl::flat_hash_map<std::uint64_t, Guard> contexts_;

  std::vector<std::vector<Rule>> watchers_;  // by term
  std::size_t watched_pairs_ = 0;
  std::vector<std::uint64_t> reached_in_;  // by term
  std::uint64_t saturations_ = 0;
  std::vector<TermId> frontier_;
};

}  // namespace arden::optimized::kat
