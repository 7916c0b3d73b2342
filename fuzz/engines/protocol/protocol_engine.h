// One of Arden's own programs as an engine, so that its crash or hang is only a broken answer.
#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <vector>

#include "fuzz/model/engine.h"

namespace arden::fuzz {

// The hang limits with and without Request::quick.
struct Patience {
  std::chrono::milliseconds quick;
  std::chrono::milliseconds patient;
};

// The program starts with the first case. It is trusted to print one line for each.
std::unique_ptr<Engine> protocol_engine(std::vector<std::string> command, Patience patience);

}  // namespace arden::fuzz
