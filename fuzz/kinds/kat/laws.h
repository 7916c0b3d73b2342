// Rewriting by the laws of KAT, which keeps a term's meaning, and by fallacies that look like them, which seldom does.
#pragma once

#include <string_view>
#include <vector>

#include "fuzz/kinds/kat/vocabulary.h"

namespace arden::fuzz::kat {

struct Law {
  std::string_view name;
  Expr schema;  // an equation
};

// Laws of any terms, of conditions, and of while programs.
const std::vector<Law>& all_laws();
// One that the vocabulary can instantiate. If its terms are while programs, so are both sides.
const Law& random_law(const Vocabulary& words, Random& random);

// Each changes one place somewhere in `tree`.
void apply_law(Expr& tree, const Vocabulary& words, Random& random);
void apply_fallacy(Expr& tree, const Vocabulary& words, Random& random);

}  // namespace arden::fuzz::kat
