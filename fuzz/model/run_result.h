// All that the reports of a run are drawn from.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/model/finding.h"
#include "fuzz/model/run_record.h"

namespace arden::fuzz {

struct LineCoverage {
  std::uint64_t lines = 0;
  std::uint64_t covered = 0;

  LineCoverage& operator+=(const LineCoverage& more) { return *this = {lines + more.lines, covered + more.covered}; }
};

using SourceCoverage = ByName<LineCoverage>;  // by file

enum class Plan { replay, certify, campaign };

enum class Verdict {
  passed,
  failed,
  incomplete,  // Nothing failed, but the run has gaps.
  nothing_compared,
};

struct RunResult {
  Plan plan = Plan::replay;
  std::filesystem::path folder;
  std::vector<RunRecord> runs;     // one, or after a merge one for each shard
  std::vector<RunRecord> earlier;  // the folder's other runs on the same engine, oldest first
  std::vector<Finding> findings;
  std::optional<SourceCoverage> coverage;
  std::vector<std::string> bad_input;  // file:line: message

  // Of all the shards together.
  RunRecord joined() const;
  // Why "no disagreement" would say too little, a sentence each: an interruption, a step that was not done, and each
  // declared kind or feature that was mostly skipped or never reached.
  std::vector<std::string> gaps() const;
  Verdict verdict() const;
};

}  // namespace arden::fuzz
