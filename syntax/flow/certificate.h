// A proof that two flow graphs run alike: pairs of states from which they do. reference/flow/certificate.h has the
// rules.
//
//   arden flow certificate 1
//   function "NAME"
//   the old graph, and then the new one, as in graph_text.h
//   pair N0 = N0
//   pair N4 = N6 F0 1              a state is a node and the value of each flag that has one
//   end
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "syntax/flow/graph.h"

namespace arden::syntax::flow {

inline constexpr std::string_view certificate_header = "arden flow certificate 1";

struct Certificate {
  std::string function;
  Both<Graph> graphs;
  std::vector<Both<State>> pairs;
};

std::string to_text(const State& state);
std::string to_text(const Certificate& certificate);
Result<Certificate> parse_certificate(std::string_view text);

}  // namespace arden::syntax::flow
