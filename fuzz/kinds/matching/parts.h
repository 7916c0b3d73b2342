// Random parts of patterns, for what only matters to where a match is and what its groups hold.
#pragma once

#include <cstddef>

#include "fuzz/kinds/matching/flavors.h"

namespace arden::fuzz::spans {

// A literal, mostly, so that the parts of a pattern compete for the same text.
Pattern random_letter(Swarm& swarm);
// Any anchor or boundary that the swarm uses, or the empty word.
Pattern random_anchor(Swarm& swarm);
Pattern random_class_operation(Swarm& swarm);
// A small repeat: greedy, lazy or possessive. The body itself, if the swarm uses no repeats.
Pattern random_loop(const Pattern& body, Swarm& swarm);
Pattern perhaps_looped(const Pattern& body, Swarm& swarm);
Pattern perhaps_grouped(const Pattern& body, Swarm& swarm);
// A look-ahead or a look-behind, if the swarm uses either, with a body of about this many nodes.
Pattern random_look(Swarm& swarm, std::size_t nodes);
// It names no group until with_references_bound() has been called on the whole pattern.
Pattern unbound_reference(Swarm& swarm);

// Any tree of about this many nodes.
Pattern random_term(Swarm& swarm, std::size_t nodes);

// With groups, look-around and the like put around or beside a few of its nodes.
Pattern dressed(Pattern pattern, Swarm& swarm);

// Each unbound reference names a group, mostly one that has closed before it. With no group it becomes a letter.
Pattern with_references_bound(const Pattern& pattern, Swarm& swarm);

}  // namespace arden::fuzz::spans
