// Looks for a text at whose start a formula holds.
//
// A state is what is still demanded of the rest of the text. One that demands all that another does and more can lead
// to nothing new, so only the least are followed: the antichains of De Wulf, Doyen, Henzinger and Raskin.
#pragma once

#include <optional>
#include <string>

#include "optimized/rewrites/circuit.h"

namespace arden::rewrites {

struct Model {
  std::u32string text;
  std::size_t begins = 0;  // the first position that needs Variable::begins, if any does
};

std::optional<Model> satisfy(Formula root, Circuit& circuit, const Terms& terms, Work& work);

}  // namespace arden::rewrites
