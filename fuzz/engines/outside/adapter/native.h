// For a library that gives spans, in its own flavor.
#pragma once

#include "fuzz/engines/outside/adapter/adapter.h"
#include "fuzz/kinds/matching/forms.h"
#include "fuzz/kinds/regex/forms.h"

namespace arden::fuzz::outside {

struct Attempt {
  std::size_t from = 0;
  bool must_advance = false;  // A match that ends at `from` does not count. Only in the flavors pcre and perl.
};

// The first match, or one with no spans if there is none.
using Searcher = std::function<OrAnswer<Match>(Attempt)>;

// Goes on from match to match by the flavor's rule. For the kind match, the first must be the whole input.
Answer answer_by_searching(const syntax::Case& question, const Searcher& search);

// From the offsets of a C library, which are negative for a group that took no part.
std::optional<Span> span_between(std::ptrdiff_t start, std::ptrdiff_t end);

}  // namespace arden::fuzz::outside
