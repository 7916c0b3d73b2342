// Numbers for programs, and sums on them whose values are known.
#pragma once

#include <string>

#include "fuzz/base/random.h"

namespace arden::fuzz::hoare {

// At the limit of some machine type, or of any length.
std::string large_number(Random& random);

// `text`, with @ for a variable that holds `operand`, has this value.
struct WorkedSum {
  std::string operand;
  std::string text;
  std::string value;
};

// With operands of either sign and of any size, where machine arithmetic and Euclid's differ.
WorkedSum worked_sum(bool may_divide, Random& random);

}  // namespace arden::fuzz::hoare
