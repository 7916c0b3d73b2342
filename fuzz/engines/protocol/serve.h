#pragma once

#include "fuzz/model/engine.h"

namespace arden::fuzz {

// Speaks the engine protocol on standard input and output, until the input ends.
void serve(const EngineEntry& entry);

}  // namespace arden::fuzz
