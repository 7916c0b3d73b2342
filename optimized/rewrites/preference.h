// Formulas about the path that a flavor prefers.
//
// From a fork, that path goes the first way if any path succeeds from there, so "the preferred path has property P" is
// P(first) or (not succeeds(first) and P(second)). To speak of groups the text carries marks, one variable for each
// tag. Two patterns have the same match with the same groups just if no marking fits one of them and not the other.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <set>
#include <tuple>
#include <vector>

#include "optimized/rewrites/circuit.h"
#include "optimized/rewrites/program.h"

namespace arden::rewrites {

class Preference {
 public:
  // The program must be complete.
  Preference(const Program& program, SetId any_character, Circuit& circuit, Work& work)
      : program_(program), any_character_(any_character), circuit_(circuit), work_(work) {}

  // From this position one succeeds and the other does not, or some tag ends up in different places.
  Formula differ(Address left, Address right, bool has_tags);

 private:
  // Stands for all the tags that no path writes twice. One claim for the others too would branch at each of them.
  static constexpr Tag single_tags = endless;

  // Each but the first says that a path succeeds, and something of the preferred one.
  struct Claim {
    enum class Kind : std::uint8_t {
      succeeds,  // as far as the end of the atomic part at depth `number`, or with 0 to the very end
      fits,      // Where it leaves tag `number` set, there is a mark.
      misfits,   // It leaves tag `number` set where there is none.
      touches,   // It sets or unsets tag `number`.
      spares,    // It does neither.
    };
    Kind kind = Kind::succeeds;
    std::uint32_t number = 0;
  };

  enum class ForksId : std::uint32_t { none };

  // An address, and what a path knows of how it came there.
  struct Place {
    Address address{};
    std::uint32_t idle_rounds = 0;  // how many of the innermost rounds have taken no text yet
    ForksId passed = ForksId::none;
    std::uint32_t rewound = endless;  // How far behind it still is, if it was rewound and has not gone past.

    Place at(Address other) const { return {other, idle_rounds, passed, rewound}; }
  };

  using Key = std::tuple<Claim::Kind, std::uint32_t, Address, std::uint32_t, ForksId, std::uint32_t>;

  struct Unfinished {
    Formula step;
    Claim claim;
    Place beyond;
  };

  Formula formula(Claim claim, Place place);
  Formula success(Place place) { return formula({}, place); }
  Formula formula_anew(Claim claim, Place place);
  Formula over_step(Claim claim, const Instruction& step, Place place);
  Formula over_fork(Claim claim, const Instruction& fork, Place place);
  Formula over_write(Claim claim, const Instruction& write, Place after);
  Formula over_look(Claim claim, const Instruction& look, Place after);
  Formula over_rewind(Claim claim, const Instruction& rewind);
  void note_exclusions(Claim claim, Place place);
  void find_repeated_tags();
  bool is_about(Claim claim, Tag tag) const {
    return claim.number == tag || (claim.number == single_tags && !repeated_tags_.contains(tag));
  }
  bool may_touch(Tag tag, Address from);

  const Program& program_;
  SetId any_character_;
  Circuit& circuit_;
  Work& work_;
  absl::flat_hash_map<Key, Formula> formulas_;
  absl::flat_hash_map<std::pair<Instruction::Kind, std::pair<std::uint32_t, Key>>, Formula> steps_;
  std::set<Tag> repeated_tags_;
  std::vector<Unfinished> unfinished_;
  Numbering<ForksId, std::vector<Address>> fork_sets_;
  std::vector<std::vector<Address>> predecessors_;
  absl::flat_hash_map<Tag, std::vector<bool>> touchers_;
};

}  // namespace arden::rewrites
