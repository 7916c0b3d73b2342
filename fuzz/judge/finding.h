// A case on which an engine is at fault, and its line in findings.jsonl: the case itself, with further fields.
#pragma once

#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "arden/error.h"
#include "fuzz/judge/trial.h"

namespace arden::fuzz {

struct Finding {
  // Within one run, and then from night to night.
  enum class Status { fresh, known, fixed, returned };

  Case question;            // Its `expect` is the true answer, where that is known.
  std::vector<Case> after;  // Asked first, for a fault in the state that the engine keeps between calls.
  std::string engine;
  Fault fault = Fault::broken;
  std::string reason;
  bool minimal = false;    // No move of the shrinker keeps the fault.
  bool sanitized = false;  // It shows only under the sanitizers.
  // For a fuzz target that takes raw bytes: its name. The bytes are `question.input`.
  std::string raw_target;

  Status status = Status::fresh;
  std::uint64_t count = 1;  // the shrunk cases that fell into this group
  std::string first_seen;   // UTC, in ISO 8601

  // Findings with one cause shrink to cases with the same features and about the same size, so that is the group.
  std::string group() const;
  // Which of two findings in a group is the better example.
  bool is_simpler_than(const Finding& other) const;
  bool fails_the_run() const { return status == Status::fresh || status == Status::returned; }
};

// A bug in matching shows in searching too, and one in equivalence in inclusion.
Kind kind_for_grouping(Kind kind);

std::string_view name_of(Fault fault);
// new, known, fixed or returned
std::string_view name_of(Finding::Status status);

void to_json(nlohmann::ordered_json& json, const Finding& finding);
// Any case is read as a finding, with no engine. Fails by ParseFailure.
Finding finding_from(const nlohmann::ordered_json& json);

std::string to_line(const Finding& finding);
Result<Finding> parse_finding(std::string_view line);

// Adds a finding to its group, which keeps its status and its simplest example. Returns whether the group is new.
bool add_to_groups(std::vector<Finding>& groups, const Finding& finding);

}  // namespace arden::fuzz
