// A finding's line in findings.jsonl: the case itself, with further fields.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "arden/error.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

void to_json(nlohmann::ordered_json& json, const Finding& finding);
// Any case is read as a finding, with no engine. Fails by ParseFailure.
Finding finding_from(const nlohmann::ordered_json& json);

std::string to_line(const Finding& finding);
Result<Finding> parse_finding(std::string_view line);

}  // namespace arden::fuzz
