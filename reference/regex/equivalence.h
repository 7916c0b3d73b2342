// Equality and inclusion of languages, by a breadth-first walk of two subset automata side by side.
#pragma once

#include <optional>

#include "arden/witness.h"
#include "reference/regex/nfa.h"

namespace arden::reference::regex {

enum class Relation { equal, subset };

struct Difference {
  Word word;
  Side accepted_by;
};

// A shortest word over `alphabet` that refutes the relation, or nothing if there is none.
std::optional<Difference> shortest_difference(Nfa& left, Relation relation, Nfa& right, const Alphabet& alphabet);

}  // namespace arden::reference::regex
