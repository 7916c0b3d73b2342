// The characters that some sets cannot tell apart form one letter.
#pragma once

#include <vector>

#include "optimized/regex/automata/alphabet.h"
#include "optimized/rewrites/terms.h"

namespace arden::rewrites {

// Its last letter is that of bytes which are not UTF-8, and those are no part of any text here.
inline regex::Alphabet alphabet_of(std::span<const SetId> ids, const Terms& terms, Work& work) {
  std::vector<CharSet> sets;
  for (const SetId id : ids) {
    work.spend(64 + 32 * terms[id].wide.size());
    sets.push_back(terms[id]);
  }
  Result<regex::Alphabet> alphabet = regex::Alphabet::separating(sets, {});
  if (!alphabet) throw GivenUp("the limit on distinct classes");
  return *std::move(alphabet);
}

}  // namespace arden::rewrites
