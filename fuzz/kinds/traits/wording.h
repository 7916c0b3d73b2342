// The rules of docs/matching.md that differ from flavor to flavor, each in a sentence.
#pragma once

#include <string_view>

#include "reference/matching/rules.h"

namespace arden::fuzz::traits {

std::string_view rule_of_branches(const reference::matching::Rules& rules);
std::string_view rule_of_repeats(const reference::matching::Rules& rules);
std::string_view rule_of_empty_rounds(const reference::matching::Rules& rules);
std::string_view rule_of_groups_in_loops(const reference::matching::Rules& rules);
std::string_view rule_of_backreferences(const reference::matching::Rules& rules);
std::string_view rule_of_going_on(const reference::matching::Rules& rules);
std::string_view rule_of_the_end(const reference::matching::Rules& rules);
std::string_view rule_of_folding(const reference::matching::Rules& rules);

}  // namespace arden::fuzz::traits
