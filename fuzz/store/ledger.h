// How a finding goes from new to known, to fixed, and perhaps to returned.
#pragma once

#include <vector>

#include "fuzz/store/record.h"

namespace arden::fuzz {

// Makes `run` the latest. What the last run reported is now known; what a killed run found stays new.
void begin_night(CampaignRecord& record, RunRecord run);

// Asks every finding again. One that cannot be asked here, or gets no verdict, stays as it was.
void recheck_findings(std::vector<Finding>& findings);

// Returns whether the finding starts a group, or brings back one that was fixed.
bool enter_finding(std::vector<Finding>& findings, Finding finding);

}  // namespace arden::fuzz
