// Has Graphviz turn a graph into a picture.
#pragma once

#include <string>
#include <string_view>

#include "arden/error.h"

namespace arden::cli {

// What a file of this name should hold: a picture if the name ends in .svg, .png or .pdf, and otherwise the graph.
Result<std::string> graph_for_file(const std::string& graph, std::string_view name);

}  // namespace arden::cli
