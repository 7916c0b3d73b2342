// What `arden flow` prints and draws.
#pragma once

#include <span>
#include <string>

#include "render/format.h"
#include "syntax/flow/report.h"

namespace arden::render {

std::string flow_results(std::span<const syntax::flow::FunctionReport> functions, Format format);

// In Graphviz's language: both graphs of each function that differs, with the path on which they part.
std::string flow_drawing(std::span<const syntax::flow::FunctionReport> functions);

}  // namespace arden::render
