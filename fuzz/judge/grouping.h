// Which findings are taken to have one cause.
#pragma once

#include <string>
#include <vector>

#include "fuzz/model/finding.h"

namespace arden::fuzz {

// A kind, or its twin if that comes first.
Kind kind_for_grouping(Kind kind);

// Findings with one cause shrink to cases with the same features and about the same size, so that is the group.
std::string group_of(const Finding& finding);

// Which of two findings in a group is the better example.
bool is_simpler(const Finding& one, const Finding& other);

// Adds a finding to its group, which keeps its status and its simplest example. Returns whether the group is new.
bool add_to_groups(std::vector<Finding>& groups, const Finding& finding);

}  // namespace arden::fuzz
