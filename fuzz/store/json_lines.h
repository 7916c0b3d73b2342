// Arden's own format: a case or a finding on each line.
#pragma once

#include <functional>
#include <optional>

#include "fuzz/model/file_format.h"
#include "syntax/lines.h"

namespace arden::fuzz {

// Whether the text opens with a case.
bool is_json_lines(const CaseFile& file);

// `next_line` gives each line in turn, and then nothing.
void read_json_lines(const std::function<std::optional<syntax::Line>()>& next_line, CaseSink& sink);

}  // namespace arden::fuzz
