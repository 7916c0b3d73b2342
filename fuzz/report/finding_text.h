// One finding, for a terminal.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "fuzz/model/finding.h"

namespace arden::fuzz {

// The case's fields, one to a line, indented and escaped. Long ones are cut.
std::string case_text(const Finding& finding);
// What a report to the engine's makers needs besides: the answer owed, the cause, the rule, what other engines say, and
// a program that shows it.
std::string evidence_text(const Finding& finding);
// The headline, the case, its evidence, and one last labelled line, such as the command that replays it.
std::string finding_text(const Finding& finding, std::string_view label, std::string_view last_line);

// The command that replays the findings of a folder on the engine of one of them.
std::string replay_command(const std::filesystem::path& folder, const Finding& finding);

}  // namespace arden::fuzz
