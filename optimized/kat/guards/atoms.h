// Finds an atom of At^Γ in which a guard holds: among the samples, then by a decision diagram, then by SAT.
//
// At^Γ may be thousands of implications, and a query must not pay for them all. So one atom of At^Γ is kept as a
// base, and a query solves its guard alone, takes the other tests from the base, and looks only at the implications
// that name a test which it changed. Those that it broke join the guard for another round.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "optimized/kat/guards/circuit.h"
#include "optimized/kat/guards/diagrams.h"
#include "optimized/kat/guards/sat.h"

namespace arden::optimized::kat {

class Atoms {
 public:
  // At^Γ is the conjunction of `constraints`. The circuit must have met every test by now.
  Atoms(Circuit& circuit, Diagrams& diagrams, Meter& meter, const Tuning& tuning, std::vector<Guard> constraints);

  Guard admitted() const { return admitted_; }

  // Makes such an atom the current one, if there is one. If not, the current atom is lost.
  bool pick(Guard guard);
  // The same, but slower, for an atom in which few tests hold.
  bool pick_plain(Guard guard);
  bool implies(Guard premise, Guard conclusion) { return !pick(circuit_.both(premise, ~conclusion)); }

  // Of the current atom.
  bool holds(Guard guard) { return sample_ ? circuit_.holds_in_sample(guard, *sample_) : evaluate(guard); }
  // Of an atom from pick_plain, in order of name.
  std::vector<std::string> true_tests() const;

 private:
  void index_constraints();
  void find_base();
  std::optional<std::uint32_t> sample_with(Guard first, Guard second) const;
  bool solve(Guard guard);
  void justify(Guard guard, std::uint32_t sample);
  bool search(Guard guard);
  bool evaluate(Guard guard);
  Guard broken_constraints();

  Circuit& circuit_;
  Diagrams& diagrams_;
  Meter& meter_;
  const Tuning& tuning_;
  Sat sat_;

  std::vector<Guard> constraints_;
  Guard admitted_ = Guard::always;
  std::vector<std::vector<Guard>> constraints_on_;  // by test
  std::vector<bool> preferred_;                     // by test: true if that breaks no constraint and may mend one
  std::vector<bool> impossible_;                    // by guard

  // The current atom is a sample, or else the base with some tests changed.
  std::optional<std::uint32_t> sample_;
  std::vector<bool> values_;
  std::vector<TestId> true_in_base_;
  std::vector<TestId> changed_;
  std::vector<Setting> settings_;
  std::vector<Guard> needed_;
  std::vector<std::uint64_t> evaluated_;  // by gate: twice the atom's serial number, plus the gate's value
  std::uint64_t serial_ = 1;
};

}  // namespace arden::optimized::kat
