// What a run tells its readers.
#pragma once

#include <string>

#include "arden/error.h"
#include "fuzz/model/run_result.h"

namespace arden::fuzz {

std::string to_text(const RunResult& result);
// The content of summary.json or certification.json.
std::string to_json(const RunResult& result);
// A test for the verdict, one for each kind and one for each group of findings.
std::string to_junit(const RunResult& result);
// One page with no script, which loads nothing.
std::string to_html(const RunResult& result);

// Writes the last three into the run's folder. A page or a JUnit file that Arden did not write is left alone, with a
// warning in the result.
Result<void> write_reports(RunResult& result);

std::string_view name_of(Plan plan);

}  // namespace arden::fuzz
