// Compares two sets of terms by their derivatives, breadth first, and stops at the first difference.
//
// No atom is listed, and neither is every combination of guards. For one action, a transition is covered in an atom
// if its target belongs to a pair whose other side the other set wholly reaches there. The search picks an atom in
// which some transition is not covered and few others are open, adds the pair that this atom leads to, and repeats.
// Every other atom leads to a union of such pairs, so n independent guards cost n pairs instead of 2^n.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <optional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "arden/kat.h"
#include "optimized/kat/openings.h"

namespace arden::optimized::kat {

class Bisimulation {
 public:
  explicit Bisimulation(Workspace& space) : space_(space), relation_(space) {}

  // A string that only one side accepts, or nothing if there is none.
  std::optional<KatWitness> run(const TermSet& left, const TermSet& right);

  const Relation& relation() const { return relation_; }
  std::size_t compared() const { return compared_; }

 private:
  // The transitions of both sides to one target, by side.
  struct Move {
    ActionId action{};
    TermId target{};
    std::array<Guard, 2> guard{};
    std::array<Guard, 2> covered{};
    std::array<bool, 2> open{};  // in the atom that was picked
  };

  std::optional<PairId> next_pair();
  void offer(const TermSet& left, const TermSet& right, Pair pair);
  void enqueue(std::span<const TermId> left, std::span<const TermId> right, Pair pair);
  void schedule_last();
  bool resume_silent();
  std::optional<KatWitness> compare(PairId id);
  Guard accepts(SetId set, std::span<const Opening> openings);
  void gather_moves(const Pair& pair, std::span<const Opening> openings);
  void ration_moves();
  void cover(PairId parent, Guard context, std::span<Move> moves);
  std::size_t note_open(std::span<Move> moves);
  void close_others(std::span<Move> moves, Guard goal);
  void follow(PairId parent, Guard context, std::span<Move> moves);
  GuardedString string_to(PairId id, Guard last);

  Workspace& space_;
  Relation relation_;
  TermId anything_{};
  std::size_t next_in_order_ = 0;
  // Pairs with an empty side, the nearest to accepting first: any string that the other side accepts is a witness.
  std::priority_queue<std::pair<std::uint32_t, PairId>> one_sided_;
  std::vector<Move> moves_;
  std::size_t compared_ = 0;

  // Whole linear forms give shorter witnesses, so openings are used only once those have proved dear.
  std::size_t whole_moves_ = 0;
  bool uses_openings_ = false;
  // They wait until all other pairs have been compared, which makes most of them needless.
  std::queue<Pair> silent_;
  absl::flat_hash_map<std::uint64_t, Guard> compared_in_;  // the contexts of each pair of sets, once openings are used
};

}  // namespace arden::optimized::kat
