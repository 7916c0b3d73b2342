// Findings and tallies, for a terminal.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "fuzz/engines/choice.h"
#include "fuzz/model/finding.h"
#include "fuzz/model/tally.h"

namespace arden::fuzz {

// As in 1,234,567.
std::string with_commas(std::uint64_t number);
// As in 1m05s.
std::string clock_text(std::chrono::duration<double> time);

// The case's fields, one to a line, indented and escaped. Long ones are cut.
std::string case_text(const Finding& finding);
// The headline, the case, and one last labelled line, such as the command that replays it.
std::string finding_text(const Finding& finding, std::string_view label, std::string_view last_line);

// The command that replays a file of findings on the engine of one of them, or on a chosen engine.
std::string replay_command(const std::filesystem::path& findings, const Finding& finding);
std::string replay_command(const std::filesystem::path& findings, const EngineChoice& engine);

// One row for each name, with the share of yes among the agreed, and a total unless rows overlap.
enum class Total { shown, left_out };
std::string counts_table(std::string_view heading, const ByName<Counts>& rows, Total total = Total::shown);
// The reasons for skips, commonest first. Empty if there were none.
std::string skips_text(const Tally& tally);

}  // namespace arden::fuzz
