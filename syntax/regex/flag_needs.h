// Which flags the leaves of a tree were written under, and the letters that bring those about.
#pragma once

#include <optional>
#include <string>

#include "syntax/regex/grammar.h"
#include "syntax/regex/pattern.h"

namespace arden::syntax {

struct FlagNeeds {
  FlagSet bearing = 0;  // the flags that make a difference
  FlagSet set = 0;      // those of them that must be set

  bool are_met_by(FlagSet flags) const { return (flags & bearing) == set; }
};

// None, for a node with children.
FlagNeeds needs_of(const Pattern& pattern, const Grammar& grammar);

struct FlagChange {
  std::string letters;  // such as i-s
  FlagSet flags = 0;    // after them
};

// The fewest letters that meet the needs.
std::optional<FlagChange> change_to_meet(FlagNeeds needs, FlagSet flags, const Grammar& grammar);

// The letters that some leaf wants on and none wants off, in the order of their first use.
std::string shared_letters(const Pattern& pattern, const Grammar& grammar);

}  // namespace arden::syntax
