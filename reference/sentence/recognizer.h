// Dijkstra's procedures sent, exp and term.
#pragma once

#include <cstddef>
#include <string_view>

namespace arden::reference::sentence {

struct Recognition {
  bool correct = false;  // c
  // The length of S. It is one more than the length of the input if the end of the input was read.
  std::size_t moves = 0;
};

// Throws OutOfBudget.
Recognition recognize(std::string_view text);

}  // namespace arden::reference::sentence
