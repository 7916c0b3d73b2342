// What the trusted base says about a KAT case, and about an engine's evidence. See Domain for both contracts.
#pragma once

#include "fuzz/model/domain.h"

namespace arden::fuzz::kat {

Answer ask_reference(const Case& question, reference::Steps budget);
reference::Check examine(const Case& question, const Answer& answer, reference::Steps budget);

}  // namespace arden::fuzz::kat
