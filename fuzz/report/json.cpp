#include "syntax/cases/json.h"

#include "fuzz/report/finding_text.h"
#include "fuzz/report/reports.h"
#include "fuzz/store/finding_format.h"
#include "fuzz/store/run_format.h"

namespace arden::fuzz {
namespace {

// A campaign has its own words for the first two.
const char* verdict_word(const RunResult& result) {
  const bool nightly = result.plan == Plan::campaign;
  const std::array words = {nightly ? "clean" : "passed", nightly ? "findings" : "failed", "incomplete",
                            "nothing-compared"};
  return words.at(static_cast<std::size_t>(result.verdict()));
}

}  // namespace

std::string to_json(const RunResult& result) {
  const RunRecord whole = result.joined();
  syntax::Json json = {{"format", result_format},
                       {"verdict", verdict_word(result)},
                       {"gaps", result.gaps()},
                       {"candidate", whole.candidate.name},
                       {"summary", whole.candidate.summary},
                       {"version", whole.candidate.version},
                       {"seed", whole.seed},
                       {"started", whole.started},
                       {"seconds", whole.seconds},
                       {"interrupted", whole.interrupted},
                       {"replayed", whole.replayed},
                       {"bounds", whole.bounds},
                       {"time_ratios", whole.time_ratios},
                       {"warnings", whole.warnings},
                       {"bad_input", result.bad_input},
                       {"findings", syntax::Json::array()}};
  json.update(whole.tally);
  json.erase("sketches");
  for (const Finding& finding : result.findings) {
    syntax::Json& entry = json["findings"].emplace_back(finding);
    if (result.plan == Plan::replay) {
      entry["at"] = finding.place;
    } else {
      entry["replay"] = replay_command(result.folder, finding);
    }
  }
  if (whole.first_finding) {
    json["first_finding"] = {{"seconds", whole.first_finding->seconds}, {"cases", whole.first_finding->cases}};
  }
  if (result.coverage) {
    const LineCoverage total = sum_of(*result.coverage);
    json["source_coverage"] = {{"lines", total.lines}, {"covered", total.covered}};
  }
  json["runs"] = result.runs;
  for (syntax::Json& run : json["runs"]) run.erase("tally");
  return syntax::json_text(json, 2) + '\n';
}

}  // namespace arden::fuzz
