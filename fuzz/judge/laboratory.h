// An instance of an engine for the experiments that follow a failure, apart from the one that the run asks.
#pragma once

#include <chrono>
#include <memory>
#include <optional>

#include "fuzz/judge/trial.h"
#include "fuzz/model/finding.h"

namespace arden::fuzz {

// Once a hang is known, this much silence is taken for the same again.
inline constexpr std::chrono::milliseconds short_patience{40};

class Laboratory {
 public:
  enum class Instances {
    one,       // quick, but the engine's state may mislead
    one_each,  // for each case, and with all the usual patience
  };
  enum class Sought { same_symptom, same_sort };

  Laboratory(EngineEntry entry, Instances instances) : entry_(std::move(entry)), instances_(instances) {}

  const EngineEntry& entry() const { return entry_; }
  // The finding that this case makes after `model.after`, if it fails as the model does.
  std::optional<Finding> failure_like(const Finding& model, const Case& question, Sought sought);
  void forget_state() { engine_.reset(); }

 private:
  EngineEntry entry_;
  Instances instances_;
  std::unique_ptr<Engine> engine_;
  bool has_met_a_hang_ = false;
};

// Asks a new instance of the engine the finding's earlier cases, and then its own.
Judgement retry(const Finding& finding, const EngineEntry& entry, Effort effort);

}  // namespace arden::fuzz
