#pragma once

#include <string>

#include "fuzz/kinds/regex/trees.h"

namespace arden::fuzz::patterns {

// A pattern, and an input made to test one thing about it.
struct Probe {
  Pattern pattern;
  std::string input;
};

}  // namespace arden::fuzz::patterns
