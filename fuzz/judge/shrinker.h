// Makes a finding as small as its fault allows.
#pragma once

#include <deque>
#include <functional>
#include <memory>

#include "fuzz/base/deadline.h"
#include "fuzz/judge/laboratory.h"

namespace arden::fuzz {

// The failure that a case makes in the place of the model's own, if that failure counts.
using Experiment = std::function<std::optional<Finding>(const Finding& model, const Case& question)>;

// Takes every move that the experiment allows. The result is minimal unless the deadline came first.
Finding take_moves(Finding finding, const Experiment& experiment, Deadline deadline);

// What an engine was asked before, oldest first.
using History = std::deque<std::shared_ptr<const Case>>;

inline constexpr std::string_view not_repeated = " (once: a new instance did not repeat it)";

// The result shows on a new instance of the engine, after some of the history if it needs that. Otherwise its reason
// ends with `not_repeated`.
Finding shrink(Finding finding, const EngineEntry& entry, const History& history, Deadline deadline);

}  // namespace arden::fuzz
