// Public. Decides claims of Kleene algebra with tests, with or without assumptions.
//
//   auto verdict = arden::decide_kat("([a] p)* [!a] = ([a] p ([a] p + [!a]))* [!a]");
//   if (!verdict) std::cerr << verdict.error().message;
//   else if (verdict->holds) ...
//
// Calls share nothing, so threads may make them side by side.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "arden/error.h"
#include "arden/witness.h"

namespace arden {

// How the solver tells whether a Boolean guard can hold. The verdict does not depend on it.
enum class KatStrategy {
  automatic,  // whatever is cheapest for each guard
  bdd,        // decision diagrams alone
  sat,        // a SAT solver alone
};

struct KatOptions {
  KatStrategy strategy = KatStrategy::automatic;
  std::optional<std::chrono::milliseconds> time_limit;
  std::size_t memory_limit = std::size_t{1} << 30;  // in bytes, for the solver's tables
  bool certificate = false;                         // whether to write one if the claim holds
};

// A guarded string that the assumptions allow and that only one side of the claim accepts.
struct KatWitness {
  GuardedString string;
  Side accepted_by = Side::left;
};

struct KatVerdict {
  bool holds = false;
  std::optional<KatWitness> witness;  // present exactly if the claim does not hold
  std::string certificate;            // what `arden verify` checks
};

// The error is `invalid` for a text that does not parse or an assumption of a form that cannot be used, and
// `exhausted` if a limit was reached first.
Result<KatVerdict> decide_kat(std::string_view claim, std::span<const std::string> assumptions = {},
                              const KatOptions& options = {});

// Assumptions that leave nothing to compare, so that a claim may hold for no good reason.
struct KatVacuity {
  std::string action;  // They rule out every run of it. If it is empty they rule out every atom, and all claims hold.
  std::vector<std::size_t> assumptions;  // their positions, ascending; none of them can be spared
};

// For the actions of the claims, in order of name, and at most ten. The errors are those of decide_kat.
Result<std::vector<KatVacuity>> find_kat_vacuities(std::span<const std::string> claims,
                                                   std::span<const std::string> assumptions,
                                                   const KatOptions& options = {});

}  // namespace arden
