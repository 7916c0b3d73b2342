#include "optimized/rewrites/circuit.h"

#include <algorithm>

namespace arden::rewrites {

Formula Circuit::add(const Gate& gate) {
  work_.spend(32);
  gates_.push_back(gate);
  return static_cast<Formula>(2 * (gates_.size() - 1));
}

Formula Circuit::variable(Variable which) {
  const auto [known, is_new] = variables_.try_emplace(which);
  if (is_new) known->second = add({Gate::Kind::variable});
  return known->second;
}

Formula Circuit::both(Formula one, Formula other) {
  if (one > other) std::swap(one, other);
  if (one == Formula::never || one == !other) return Formula::never;
  if (one == Formula::always || one == other) return other;
  const auto [known, is_new] = conjunctions_.try_emplace({one, other});
  if (is_new) known->second = add({Gate::Kind::both, one, other});
  return known->second;
}

void Circuit::exclude(Formula one, Formula other) {
  constexpr std::size_t most_kept = 8;
  if (gate_of(one) == 0 || gate_of(other) == 0 || one == !other) return;
  auto& known = exclusions_[one];
  if (known.size() < most_kept && std::ranges::find(known, other) == known.end()) known.push_back(other);
}

std::span<const Formula> Circuit::excluded_by(Formula formula) const {
  const auto known = exclusions_.find(formula);
  return known == exclusions_.end() ? std::span<const Formula>() : known->second;
}

}  // namespace arden::rewrites
