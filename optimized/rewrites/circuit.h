// Formulas about a position in a text: an alternating automaton, kept as a graph of conjunctions and negations.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <utility>
#include <vector>

#include "optimized/rewrites/terms.h"

namespace arden::rewrites {

// Twice the number of a gate, and one more if it is negated.
enum class Formula : std::uint32_t { never, always };

constexpr Formula operator!(Formula formula) { return Formula{static_cast<std::uint32_t>(formula) ^ 1U}; }
constexpr bool is_negated(Formula formula) { return (static_cast<std::uint32_t>(formula) & 1U) != 0; }
constexpr std::size_t gate_of(Formula formula) { return index_of(formula) / 2; }

struct Gate {
  enum class Kind : std::uint8_t {
    never,
    variable,
    both,
    next,      // A character of the set follows, and `one` holds after it.
    previous,  // A character of the set precedes, and `one` holds before it.
  };

  Kind kind = Kind::never;
  Formula one = Formula::never;
  Formula other = Formula::never;
  SetId set{};
};

class Circuit {
 public:
  explicit Circuit(Work& work) : work_(work) {}

  const Gate& operator[](Formula formula) const { return gates_[gate_of(formula)]; }
  std::size_t size() const { return gates_.size(); }

  Formula variable(Variable which);
  Formula both(Formula one, Formula other);
  Formula either(Formula one, Formula other) { return !both(!one, !other); }
  // Every cycle goes through these, so what holds beyond the character is given later.
  Formula across(Gate::Kind direction, SetId set) { return add({.kind = direction, .set = set}); }
  void set_beyond(Formula step, Formula beyond) { gates_[gate_of(step)].one = beyond; }

  // Tells the search of two formulas that never hold together, which saves it finding that out.
  void exclude(Formula one, Formula other);
  std::span<const Formula> excluded_by(Formula formula) const;

 private:
  Formula add(const Gate& gate);

  Work& work_;
  std::vector<Gate> gates_ = {Gate{}};
  absl::flat_hash_map<Variable, Formula> variables_;
  absl::flat_hash_map<std::pair<Formula, Formula>, Formula> conjunctions_;
  absl::flat_hash_map<Formula, absl::InlinedVector<Formula, 4>> exclusions_;
};

}  // namespace arden::rewrites
