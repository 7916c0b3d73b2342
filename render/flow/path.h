// The path on which two functions part, as rows for people and programs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "syntax/flow/report.h"

namespace arden::render {

struct FlowRow {
  std::string kind;  // action, test, set, finish or spin
  std::string text;
  bool held = false;                                       // of a test
  syntax::flow::Both<std::optional<std::uint32_t>> lines;  // in the versions that have this step
};

struct FlowPath {
  std::vector<FlowRow> rows;  // what both do, and the tests of either, up to where they part
  syntax::flow::Both<FlowRow> parting;
};

// Of functions that differ.
FlowPath flow_path_of(const syntax::flow::FunctionReport& function);

}  // namespace arden::render
