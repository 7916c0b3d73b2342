// The traits that a pattern has if one of its nodes does.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "fuzz/kinds/traits/subject.h"

namespace arden::fuzz::traits {

using NodeTest = std::function<bool(const Pattern&)>;

struct NodeRow {
  Trait trait;
  NodeTest test;
  NodeTest inner;  // If there is one, the node must also hold another for which this is true.
};

// In the words of one flavor's rules.
std::vector<NodeRow> node_rows(const Rules& rules);
// One for each class that the node names, such as \d.
std::vector<NodeRow> rows_for_names_in(const Pattern& node);

}  // namespace arden::fuzz::traits
