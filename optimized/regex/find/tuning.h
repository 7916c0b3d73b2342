// Every choice that a search for spans makes by itself, so that tests and the fuzzer can make it instead.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "optimized/regex/tuning.h"

namespace arden::regex::find {

enum class GroupsBy {
  automatic,
  backtracking,  // from each start, for as long as that stays linear
  span,          // backtracking within a match that has been found
  threads,       // all the paths in step
};

// How the DFA goes through a text.
enum class Pace {
  stepping,  // a character at a time, but skipping runs and what lies between needles
  traced,    // along a Trace
  screened,  // only from the starts that a Screen leaves
  changing,  // each of those in turn, to be forced
};

struct Tuning {
  std::string_view strategy;  // a name in `strategies`
  std::string_view finder;    // a name in `finder_methods`, or "none"
  GroupsBy groups = GroupsBy::automatic;
  std::optional<Pace> pace;
  Vectors vectors = widest_vectors();
  std::size_t cache_bytes = RegexOptions{}.cache_bytes;
  bool always_reverses = false;  // even where the start of a match is known
  // No warm-up, and batches, stretches and allowances of a few bytes, so that a short text crosses every kind of seam.
  bool tiny_blocks = false;
};

struct NamedTuning {
  std::string name;
  std::string summary;
  Tuning tuning;
  bool bears_on_sets = false;
};

// One for each strategy, each finder at each width of vector that this machine has, and each other choice.
std::vector<NamedTuning> forced_tunings();

}  // namespace arden::regex::find
