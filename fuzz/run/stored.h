// Asks a stored finding again, in the way that showed it.
#pragma once

#include <string>
#include <string_view>

#include "fuzz/engines/choice.h"
#include "fuzz/judge/trial.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

// `entry` is what `choice` resolves to.
Judgement replay_finding(const Finding& finding, const EngineEntry& entry, const EngineChoice& choice);

// The finding, with the fault that asking it again showed.
Finding as_found_again(Finding stored, const Judgement& again);

// Runs a fuzz target that takes raw bytes on one input.
Judgement run_raw_target(std::string_view target, std::string_view bytes);

// The line of a sanitizer's or a fuzz target's report that names the cause, or else nothing.
std::string cause_in_log(std::string_view log);

}  // namespace arden::fuzz
