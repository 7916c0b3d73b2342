// The optimized engine with a fault added, to show what the judge makes of it.
#pragma once

#include "fuzz/engines/registry.h"
#include "fuzz/kinds/table.h"

namespace arden::fuzz {

// Each instance of the engine has its own copy of the fault, and so its own state.
using AddedFault = std::function<void(const Case&, Answer&)>;

inline EngineEntry engine_with(const AddedFault& fault, EngineEntry::Role role = EngineEntry::Role::optimized) {
  struct Faulty final : Engine {
    explicit Faulty(AddedFault added) : fault(std::move(added)) {}
    Answer answer(const Case& question, Request request) override {
      Answer result = sound->answer(question, request);
      fault(question, result);
      return result;
    }
    AddedFault fault;
    std::unique_ptr<Engine> sound = find_engine("optimized")->create();
  };
  EngineEntry entry = *find_engine("optimized");
  entry.name = "faulty";
  entry.role = role;
  entry.create = [fault] { return std::make_unique<Faulty>(fault); };
  return entry;
}

inline void turn_round(const Case& /*question*/, Answer& answer) { answer = Answer::of(!answer.says_yes()); }
inline void leave_alone(const Case& /*question*/, Answer& /*answer*/) {}

}  // namespace arden::fuzz
