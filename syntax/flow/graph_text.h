// A graph as text, with one node on a line. Brackets mark what may be left out.
//
//   graph "FILE" nodes COUNT [flag "NAME"]...
//   N0 line 7 do "ACTION" then N1                    [keep F0 F2...] [as "SHOWN"]
//   N1 line 8 if "SUBJECT" in ..-1 1.. then N2 else N5
//   N2 line 9 set F0 to 1 then N3
//   N3 line 9 check F0 in 1 then N4 else N5
//   N4 line 9 skip then N4
//   N5 line 12 finish
#pragma once

#include <string>

#include "syntax/flow/graph.h"
#include "syntax/flow/words.h"

namespace arden::syntax::flow {

// Whether to write Node::shown, which has no bearing on what the graph means.
enum class Remarks { without, with };

std::string to_text(const Graph& graph, Remarks remarks);
// Every node and flag that the graph refers to exists. Fails by ParseFailure.
Graph read_graph(Words& words);

}  // namespace arden::syntax::flow
