// What the judge makes of a rewriter's answer.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::rewriting {

Judgement judge_rewritten(const Case& question, const Answer& answer, const EngineEntry& engine, bool quick);

}  // namespace arden::fuzz::rewriting
