// Makes a graph of a draft: finds where each flag's value matters, and drops jumps and what cannot be reached.
#pragma once

#include <map>
#include <string>

#include "cfront/graphs/draft.h"
#include "syntax/flow/graph.h"

namespace arden::cfront {

struct Assembled {
  syntax::flow::Graph graph;
  // Each flag, and whether it is set on every way to every check of it, whatever the tests and flags say.
  std::map<const Local*, bool> surely_set;
};

Assembled assemble(Draft draft, std::string file);

}  // namespace arden::cfront
