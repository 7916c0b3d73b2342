// Makes a finding as small as its fault allows.
#pragma once

#include <deque>
#include <memory>

#include "fuzz/base/deadline.h"
#include "fuzz/judge/trial.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

// Asks a new instance of the engine the finding's earlier cases, and then its own.
Judgement retry(const Finding& finding, const EngineEntry& entry, Effort effort);

// What an engine was asked before, oldest first.
using History = std::deque<std::shared_ptr<const Case>>;

// The result shows on a new instance of the engine, unless its reason says otherwise, and is minimal unless the
// deadline came first.
Finding shrink(Finding finding, const EngineEntry& entry, const History& history, Deadline deadline);

}  // namespace arden::fuzz
