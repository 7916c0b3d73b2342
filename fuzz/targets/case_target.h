// The fuzz target for one kind of case. An input is a case as a line of JSON, so a stored corpus does not depend on
// the generators, and `arden replay` reads it. libFuzzer keeps the inputs that reach new code in optimized/.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <span>

#include "fuzz/judge/comparison.h"
#include "fuzz/targets/journal.h"

namespace arden::fuzz {

class CaseTarget {
 public:
  CaseTarget(Kind kind, const TargetOptions& options);

  int run(std::string_view input);
  // Replaces the `size` bytes at the start of `buffer` by a mutant, a new case or the next enumerated one.
  std::size_t mutate(std::span<char> buffer, std::size_t size, Seed seed);

 private:
  CaseTarget(Kind kind, const TargetOptions& options, const std::vector<EngineEntry>& engines);
  Case next_case(std::string_view parent, Random& random);

  struct Enumerated {
    Case question;
    EnumerationCursor before;
  };

  Kind kind_;
  Features allowed_;
  bool coverage_only_;
  bool last_was_slow_ = false;
  Journal journal_;
  Comparison comparison_;
  std::vector<Case> batch_;
  std::deque<Enumerated> enumerated_;
  EnumerationCursor after_enumerated_;
};

}  // namespace arden::fuzz
