// The fuzz target for one kind of case. An input is a case as a line of JSON, so a stored corpus does not depend on
// the generators, and `arden replay` reads it. libFuzzer keeps the inputs that reach new code in optimized/.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "fuzz/targets/channel.h"

namespace arden::fuzz {

class CaseTarget {
 public:
  explicit CaseTarget(const TargetOptions& options) : CaseTarget(options, lineup_for(options)) {}

  int run(std::string_view input);
  // Replaces the `size` bytes at the start of `buffer` by a mutant or a new case.
  std::size_t mutate(std::span<char> buffer, std::size_t size, Seed seed);

 private:
  CaseTarget(const TargetOptions& options, const Lineup& lineup);
  Case next_case(std::string_view parent, Random& random);

  Kind kind_;
  EngineEntry candidate_;
  bool last_was_slow_ = false;
  Channel channel_;
  Comparison comparison_;
  std::vector<Case> batch_;
  SmallCases small_cases_;  // as in the bulk lane, which has no sanitizers
};

}  // namespace arden::fuzz
