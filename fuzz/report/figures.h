// The tables of a run, as cells of text. The terminal and the page both print these, so they cannot differ.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/model/run_result.h"

namespace arden::fuzz {

// As in 1,234,567.
std::string with_commas(std::uint64_t number);
// As in 1m05s.
std::string clock_text(double seconds);

struct Table {
  struct Row {
    std::vector<std::string> cells;
    std::optional<Counts> counts;  // for a bar beside it
  };

  std::vector<std::string> headings;
  std::vector<Row> rows;
};

// Yes and no are shares of the agreed.
Table counts_table(std::string_view heading, const ByName<Counts>& rows);
// The same, with about how many distinct patterns, claims or programs were compared, and with a total.
Table kinds_table(const Tally& tally);
Table judges_table(const Tally& tally);
// Commonest first.
Table skips_table(const Tally& tally);
// This night, and then the last few before it.
Table nights_table(const RunResult& result);

// One or two sentences that give the verdict.
std::string verdict_text(const RunResult& result);
// Its name, what it is and its version.
std::string candidate_text(const Candidate& candidate);

}  // namespace arden::fuzz
