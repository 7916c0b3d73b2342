// Dijkstra's specification (6), from his grammar alone: a second oracle that shares no logic with his procedures.
// Every function throws OutOfBudget.
#pragma once

#include <string_view>

#include "reference/sentence/recognizer.h"

namespace arden::reference::sentence {

// S = <sent>
bool is_sent(std::string_view s);
// S = <pbo sent>: not a sentence, but it can be extended to one.
bool is_pbo_sent(std::string_view s);

// (6): S - x = <pbo sent> and S ≠ <pbo sent> and c = [S = <sent>], where S is what was read of `text`.
bool meets_specification(std::string_view text, Recognition result);

}  // namespace arden::reference::sentence
