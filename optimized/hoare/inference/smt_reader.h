// Reads a formula that Z3 has printed back into the language of programs.
#pragma once

#include <optional>
#include <string_view>

#include "syntax/hoare/program.h"

namespace arden::optimized::hoare {

// Takes one formula from the start of `text`. A variable x is written w.x there. Nothing if it has anything but
// arithmetic, cells and connectives, or is too large.
std::optional<syntax::Expression> read_formula(const syntax::Program& program, std::string_view& text);

}  // namespace arden::optimized::hoare
