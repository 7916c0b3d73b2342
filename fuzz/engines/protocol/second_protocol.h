// What stands between the harness and an engine of protocol 2.
#pragma once

#include <memory>

#include "fuzz/engines/protocol/offsets.h"
#include "fuzz/model/engine.h"

namespace arden::fuzz {

// The same engine, with offsets in bytes. It is not asked to start inside a character or past the end, and is
// undecided if it hangs on a case that its flavor's own definition needs exponential time for.
std::unique_ptr<Engine> in_second_protocol(std::unique_ptr<Engine> engine, OffsetUnit unit);

}  // namespace arden::fuzz
