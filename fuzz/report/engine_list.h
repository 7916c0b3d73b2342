// What `arden engines` prints.
#pragma once

#include <string>
#include <vector>

#include "fuzz/model/engine.h"

namespace arden::fuzz {

std::string engines_text(const std::vector<EngineEntry>& engines);
std::string engines_json(const std::vector<EngineEntry>& engines);

}  // namespace arden::fuzz
