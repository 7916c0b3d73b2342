// What the triples of Γ say about a step: which atoms can follow which.
//
// Δ^Γ puts the postconditions of the triples in front of the derivative, for one atom at a time. Here that is done
// for a whole guard at once, and the result stays beside the terms as their context.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "optimized/kat/guards/atoms.h"
#include "optimized/kat/terms.h"

namespace arden::optimized::kat {

using TriplesByAction = std::vector<std::vector<Triple>>;

class Steps {
 public:
  struct Image {
    Guard after = Guard::always;   // exactly the atoms of At^Γ that can follow one of the source
    Guard before = Guard::always;  // the source, and maybe more atoms that only those can follow
  };

  Steps(Circuit& circuit, Diagrams& diagrams, Atoms& atoms, const Tuning& tuning, TriplesByAction triples)
      : circuit_(circuit), diagrams_(diagrams), atoms_(atoms), tuning_(tuning), triples_(std::move(triples)) {}

  // `source` must hold in some atom of At^Γ.
  Image image(ActionId action, Guard source) {
    return triples_of(action).empty() ? Image{} : constrained_image(action, source);
  }

  // The atoms from which the action can lead to the current atom.
  Guard origins(ActionId action);

 private:
  std::span<const Triple> triples_of(ActionId action) const {
    return index_of(action) < triples_.size() ? triples_[index_of(action)] : std::span<const Triple>();
  }
  Image constrained_image(ActionId action, Guard source);
  Image compute_image(std::span<const Triple> triples, Guard source);

  Circuit& circuit_;
  Diagrams& diagrams_;
  Atoms& atoms_;
  const Tuning& tuning_;
  TriplesByAction triples_;
  absl::flat_hash_map<std::uint64_t, Image> images_;
};

}  // namespace arden::optimized::kat
