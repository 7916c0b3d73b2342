// A pattern's automata over characters, in Graphviz's language.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "arden/error.h"

namespace arden::regex {

inline constexpr std::size_t max_drawn_states = 2000;

struct Drawing {
  std::string graph;
  std::size_t states = 0;
};

Result<Drawing> draw_nfa(std::string_view pattern);
// The minimal DFA, without its dead state.
Result<Drawing> draw_dfa(std::string_view pattern);

}  // namespace arden::regex
