#include "fuzz/engines/protocol/protocol_engine.h"

#include "fuzz/engines/protocol/process_engine.h"

namespace arden::fuzz {

std::unique_ptr<Engine> protocol_engine(std::vector<std::string> command, Patience patience) {
  return std::make_unique<ProcessEngine>(
      EngineProgram{.command = std::move(command),
                    .origin = EngineProgram::Origin::host,
                    .limits = {.answer = patience.patient, .quick_answer = patience.quick}});
}

}  // namespace arden::fuzz
