// A few lines in an engine's own language that put one case to it, without Arden.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fuzz/engines/protocol/offsets.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

struct Standalone {
  std::string file_name;
  std::string command;  // for a shell, in the folder of that file
  std::string text;
  OffsetUnit offsets = OffsetUnit::bytes;  // of the spans that it prints, one match a line
};

// Nothing for an engine, a kind or a flavor that has no such program.
std::optional<Standalone> standalone_program(std::string_view engine, const syntax::Case& question);
// For a command of the user's, a script that feeds it the finding's cases.
std::optional<Standalone> standalone_program(const Finding& finding);

}  // namespace arden::fuzz
