// Guarded strings, and the set of them that a term denotes: the definition that the algorithms answer to.
#pragma once

#include <compare>
#include <cstddef>
#include <optional>
#include <set>
#include <vector>

#include "reference/kat/atom.h"

namespace arden::reference::kat {

// α0 p1 α1 ... pn αn: one more atom than actions. Its length is n.
struct Guarded {
  Atoms atoms;
  std::vector<ActionId> actions;
  auto operator<=>(const Guarded&) const = default;
};

using Language = std::set<Guarded>;

// x ⋄ y, which exists when x ends with the atom that starts y.
std::optional<Guarded> fusion(const Guarded& x, const Guarded& y);

// The members of GS(e) that are made of `atoms` and have at most `max_length` actions.
Language guarded_strings(const Term& term, const Atoms& atoms, std::size_t max_length);

}  // namespace arden::reference::kat
