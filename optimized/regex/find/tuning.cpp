#include "optimized/regex/find/tuning.h"

#include <fmt/core.h>

#include "optimized/regex/find/strategy.h"

namespace arden::regex::find {

std::vector<NamedTuning> forced_tunings() {
  std::vector<NamedTuning> all = {
      {"eager", "no warm-up, and tiny batches", {}, true},
      {"plain", "no vectors", {.vectors = Vectors::none}, true},
      {"tiny-cache", "a DFA cache that is emptied at each new move", {.strategy = "dfa", .cache_bytes = 0}, true},
      {"unfiltered", "the DFA on every character", {.strategy = "dfa", .finder = "none"}, true},
      {"reverse", "every start from the reverse DFA", {.strategy = "dfa", .always_reverses = true}},
      {"backtracking", "groups by backtracking from each start", {.strategy = "dfa", .groups = GroupsBy::backtracking}},
      {"span-groups", "groups by backtracking within each match", {.groups = GroupsBy::span}},
      {"thread-groups", "groups by following all paths in step", {.groups = GroupsBy::threads}},
      {"screened", "the DFA only where backtracking leaves a start", {.strategy = "dfa", .pace = Pace::screened}},
      {"changing-pace",
       "another way to run the DFA every few bytes, with a small cache",
       {.strategy = "dfa", .pace = Pace::changing, .cache_bytes = 3000}},
      {"traced", "the DFA on eight parts at once", {.strategy = "dfa", .pace = Pace::traced, .vectors = Vectors::none}},
  };
  const auto add_widths = [&](std::string_view name, const std::string& summary, Tuning tuning) {
    for (const auto& [width, vectors] : {std::pair("ssse3", Vectors::ssse3), std::pair("avx2", Vectors::avx2)}) {
      tuning.vectors = vectors;
      if (vector_loops(vectors) != nullptr) all.push_back({fmt::format("{}-{}", name, width), summary, tuning});
    }
  };
  for (const StrategyRow& row : strategies) add_widths(row.name, std::string(row.summary), {.strategy = row.name});
  add_widths("traced", "the DFA on eight parts at once", {.strategy = "dfa", .pace = Pace::traced});
  for (const FinderMethod& method : finder_methods) {
    const std::string summary = fmt::format("needles found by {}", method.summary);
    if (method.uses_vectors) {
      add_widths(method.name, summary, {.finder = method.name});
    } else {
      all.push_back({std::string(method.name), summary, {.finder = method.name}});
    }
  }
  for (NamedTuning& named : all) named.tuning.tiny_blocks = true;
  return all;
}

}  // namespace arden::regex::find
