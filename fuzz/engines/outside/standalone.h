// A few lines in an engine's own language that put one case to it, without Arden.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fuzz/engines/protocol/offsets.h"
#include "syntax/cases/case.h"

namespace arden::fuzz {

struct Standalone {
  std::string file_name;
  std::string command;  // for a shell, in the folder of that file
  std::string text;
  OffsetUnit offsets = OffsetUnit::bytes;  // of the spans that it prints, one match a line
};

// Nothing for an engine, a kind or a flavor that has no such program.
std::optional<Standalone> standalone_program(std::string_view engine, const syntax::Case& question);

}  // namespace arden::fuzz
