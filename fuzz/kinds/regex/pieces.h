// Random parts of patterns, from the letters and the features of a swarm.
#pragma once

#include <cstddef>

#include "fuzz/kinds/regex/swarm.h"
#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

Pattern random_literal(Swarm& swarm);
Pattern random_word(Swarm& swarm, std::size_t length);
syntax::NamedClass random_named_class(syntax::NamedClass::Family family, Swarm& swarm);
// A bracket class of this many items, whatever features the swarm uses.
Pattern random_class(Swarm& swarm, std::size_t items);
// One of those that people write most, which are the first to get a fast path.
Pattern everyday_class(Swarm& swarm);
// Something that matches one character.
Pattern random_character(Swarm& swarm);
// The same leaf, or another way to match its letter: folded, in another case, or in a class.
Pattern relative_of(const Pattern& leaf, Swarm& swarm);
// A few leaves, mostly relatives, such as an optimizer merges into one class when they are alternatives.
Patterns single_characters(Swarm& swarm);
// The empty word, if the swarm uses no assertions.
Pattern random_assertion(Swarm& swarm);
// The body itself, if the swarm uses no repeats.
Pattern random_repeat(Pattern body, Swarm& swarm);
// The body, perhaps in a capturing group.
Pattern perhaps_captured(Pattern body, Swarm& swarm);

// Any tree of about this many nodes.
Pattern random_tree(Swarm& swarm, std::size_t nodes);

}  // namespace arden::fuzz::patterns
