// Holds what a search found against the language of the term, which Yi's Figure 1 decides. With assertions, which
// the figure lacks, membership in KAT decides it.
#pragma once

#include <optional>

#include "reference/matching/state.h"

namespace arden::reference::matching {

// Whether the term is regular as it stands: it has no look-around, backreference or atomic part.
bool has_a_plain_language(const Term& term);

// Throws regex::Contradiction unless the span is in the language and no wanted match starts earlier, nor under
// Order::longest ends later. With no span, none may start anywhere. The term must have a plain language.
void confirm(const Problem& problem, const Goal& goal, std::optional<Stretch> span);

}  // namespace arden::reference::matching
